package org.redzed.spark.input.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.redzed.spark.runtime.StepIterator;

/**
 * An iterator over what a producer pushes. The file readers push and Spark pulls, and a file may be
 * larger than the heap, so the producer runs on a thread of its own and waits when it is ahead.
 */
final class Handoff<T> extends StepIterator<T> implements AutoCloseable {
  /** Small elements travel together, as each handing over may put a thread to sleep. */
  static final long PARCEL_BYTES = 256 << 10;

  private static final int CAPACITY = 8;

  /** Stops with a {@link CancellationException} from its sink once the handoff is closed. */
  interface Producer<T> {
    void produce(Consumer<T> sink) throws IOException;
  }

  // An empty parcel marks the end.
  private final BlockingQueue<List<T>> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final ToLongFunction<T> bytesOf;
  private final Thread thread;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;
  // Only the producer's thread touches these two.
  private List<T> parcel = new ArrayList<>();
  private long parcelBytes;

  Handoff(ToLongFunction<T> bytesOf, Producer<T> producer) {
    this.bytesOf = bytesOf;
    thread = new Thread(() -> run(producer), Thread.currentThread().getName() + " reader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  protected boolean step() {
    List<T> next;
    try {
      next = queue.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("reading was cancelled");
    }
    next.forEach(this::emit);
    if (next.isEmpty()) {
      rethrowFailure();
    }
    return !next.isEmpty();
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run(Producer<T> producer) {
    try {
      producer.produce(this::pack);
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    try {
      if (!parcel.isEmpty()) {
        put(parcel);
      }
      put(List.of());
    } catch (CancellationException e) {
      failure = e;
    }
  }

  private void pack(T element) {
    parcel.add(element);
    parcelBytes += bytesOf.applyAsLong(element);
    if (parcelBytes >= PARCEL_BYTES) {
      put(parcel);
      parcel = new ArrayList<>();
      parcelBytes = 0;
    }
  }

  private void put(List<T> elements) {
    try {
      if (!closed) {
        queue.put(elements);
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new CancellationException("reading was cancelled");
  }

  private void rethrowFailure() {
    if (failure instanceof IOException io) {
      throw new UncheckedIOException(io);
    } else if (failure instanceof RuntimeException runtime) {
      throw runtime;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }
}
