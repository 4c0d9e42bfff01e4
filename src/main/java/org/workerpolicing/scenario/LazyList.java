package org.workerpolicing.scenario;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list whose items are made when asked for, so that a sweep can be sized before it is built. */
final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  LazyList(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
