package org.redzed.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * A SHA-256 digest of numbers and text. Stored tables hold its results, so it must never change.
 */
@Internal
public final class Fingerprint {
  private static final int HASH_BYTES = 16;

  private final MessageDigest digest;
  private final ByteBuffer pending = ByteBuffer.allocate(1024);

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  public Fingerprint add(long value) {
    if (!pending.hasRemaining()) {
      drain();
    }
    pending.putLong(value);
    return this;
  }

  public Fingerprint add(double[] values) {
    add(values.length);
    for (double value : values) {
      add(Double.doubleToLongBits(value + 0.0));
    }
    return this;
  }

  public Fingerprint add(int[] values) {
    add(values.length);
    for (int value : values) {
      add(value);
    }
    return this;
  }

  public Fingerprint add(@Nullable String text) {
    if (text == null) {
      return add(-1);
    }
    byte[] bytes = text.getBytes(UTF_8);
    add(bytes.length);
    drain();
    digest.update(bytes);
    return this;
  }

  public String toHex() {
    drain();
    return HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
  }

  public long toLong() {
    drain();
    return ByteBuffer.wrap(digest.digest()).getLong();
  }

  private void drain() {
    digest.update(pending.array(), 0, pending.position());
    pending.clear();
  }
}
