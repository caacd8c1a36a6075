package org.redzed.spark.runtime;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.redzed.core.Internal;

/** An iterator over what small steps of work emit. It holds only one step's output at a time. */
@Internal
public abstract class StepIterator<T> implements Iterator<T> {
  private final Queue<T> emitted = new ArrayDeque<>();
  private boolean more = true;

  /** Emits any number of elements, and returns whether there is another step. */
  protected abstract boolean step();

  protected final void emit(T element) {
    emitted.add(element);
  }

  @Override
  public final boolean hasNext() {
    while (emitted.isEmpty() && more) {
      more = step();
    }
    return !emitted.isEmpty();
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return emitted.remove();
  }
}
