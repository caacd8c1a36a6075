package org.redzed.dataset;

import org.redzed.core.Internal;

/** The lowest and the highest order value of some rows, of classes that {@link ValueType} names. */
@Internal
public record OrderSpan(Object first, Object last) {}
