package org.redzed.spark.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An iterator over what a producer pushes. The file readers push and Spark pulls, and a file may be
 * larger than the heap, so the producer runs on a thread of its own and waits when it is ahead.
 */
final class Handoff<T> extends StepIterator<T> implements AutoCloseable {
  private static final int CAPACITY = 8;

  /** Stops with a {@link CancellationException} from its sink once the handoff is closed. */
  interface Producer<T> {
    void produce(Consumer<T> sink) throws IOException;
  }

  // An empty element marks the end.
  private final BlockingQueue<Optional<T>> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final Thread thread;
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  Handoff(Producer<T> producer) {
    thread = new Thread(() -> run(producer), Thread.currentThread().getName() + " reader");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  protected boolean step() {
    Optional<T> next;
    try {
      next = queue.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("reading was cancelled");
    }
    next.ifPresent(this::emit);
    if (next.isEmpty()) {
      rethrowFailure();
    }
    return next.isPresent();
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run(Producer<T> producer) {
    try {
      producer.produce(element -> put(Optional.of(element)));
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
    try {
      put(Optional.empty());
    } catch (CancellationException e) {
      failure = e;
    }
  }

  private void put(Optional<T> element) {
    try {
      if (!closed) {
        queue.put(element);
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
