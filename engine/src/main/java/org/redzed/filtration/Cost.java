package org.redzed.filtration;

import org.redzed.core.Internal;

/**
 * What a diagram may take.
 *
 * @param seconds on one core
 * @param bytes at the most: a computation that ends early needs less
 */
@Internal
public record Cost(double seconds, long bytes) {}
