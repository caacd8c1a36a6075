package org.redzed.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.redzed.core.Budget;
import org.redzed.core.Internal;

/** UTF-8 text, line by line, in place in a buffer. A line ends with LF, CRLF or CR. */
@Internal
public final class Lines {
  private static final int BUFFER = 1 << 16;

  private final InputStream stream;
  private final Budget budget;
  // The current line is bytes[start .. end); unread text is bytes[next .. limit).
  private byte[] bytes;
  private int start;
  private int end;
  private int next;
  private int limit;
  private boolean exhausted;
  private long number;
  private long linesRead;
  // Text from here on stays in the buffer; negative for none.
  private int kept = -1;
  private long linesBeforeKept;

  /** The size hint only spares small files a large buffer. */
  public Lines(InputStream stream, long sizeHint, long linesBefore, Budget budget) {
    this.stream = stream;
    this.budget = budget;
    this.linesRead = linesBefore;
    this.bytes = new byte[(int) Math.max(0, Math.min(BUFFER, sizeHint)) + 16];
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Counted from 1. */
  public long number() {
    return number;
  }

  public String text() {
    return new String(bytes, start, end - start, UTF_8);
  }

  public boolean startsWith(String ascii) {
    int at = 0;
    while (at < ascii.length() && start + at < end && bytes[start + at] == ascii.charAt(at)) {
      at++;
    }
    return at == ascii.length();
  }

  /** Moves to the next line, if there is one. */
  public boolean next() throws IOException {
    start = next;
    if (!extend()) {
      return false;
    }
    number = linesRead;
    return true;
  }

  /** Joins the next line to the current one, with the line break between them. It may move both. */
  public boolean extend() throws IOException {
    int scanned = 0;
    while (true) {
      int at = findBreak(next + scanned);
      boolean mayBeHalfBreak = at == limit - 1 && bytes[at] == '\r';
      if (exhausted || (at < limit && !mayBeHalfBreak)) {
        return take(at);
      }
      scanned = at - next;
      fill();
    }
  }

  /** Makes the current line the next one. */
  public void unread() {
    next = start;
    linesRead = number - 1;
  }

  /** Keeps the lines from the next one on, until {@link #rewind}. */
  public void keep() {
    kept = next;
    linesBeforeKept = linesRead;
  }

  /** The bytes read since {@link #keep}. */
  public int keptBytes() {
    return next - kept;
  }

  /** Goes back to where {@link #keep} was called. */
  public void rewind() {
    next = kept;
    linesRead = linesBeforeKept;
    kept = -1;
  }

  public Refusal refusal(String fault) {
    return new Refusal(number, fault);
  }

  private int findBreak(int from) {
    return ByteSearch.find(bytes, from, limit, (byte) '\n', (byte) '\r');
  }

  private boolean take(int lineEnd) {
    if (next == limit) {
      return false;
    }
    budget.work(lineEnd - next + 1L);
    end = lineEnd;
    boolean twoBytes = end + 1 < limit && bytes[end] == '\r' && bytes[end + 1] == '\n';
    next = Math.min(limit, end + (twoBytes ? 2 : 1));
    linesRead++;
    return true;
  }

  private void fill() throws IOException {
    int needed = kept < 0 ? start : kept;
    if (limit == bytes.length) {
      byte[] target = limit - needed > bytes.length / 2 ? larger() : bytes;
      System.arraycopy(bytes, needed, target, 0, limit - needed);
      bytes = target;
      start -= needed;
      end -= needed;
      next -= needed;
      limit -= needed;
      kept = kept < 0 ? kept : 0;
    }
    budget.poll();
    int count = stream.read(bytes, limit, bytes.length - limit);
    exhausted = count < 0;
    limit += Math.max(0, count);
  }

  private byte[] larger() {
    if (bytes.length > Budget.MAX_ARRAY / 2) {
      throw new Refusal(linesRead + 1, "the line is longer than 1 GB; break it into shorter ones");
    }
    budget.reserve(2L * bytes.length);
    budget.release(bytes.length > BUFFER + 16 ? bytes.length : 0);
    return new byte[2 * bytes.length];
  }
}
