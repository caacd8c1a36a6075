package org.redzed.dataset;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.space.Space;

/**
 * What the engine gets of a dataset for one diagram.
 *
 * @param space the window, embedded and sampled
 * @param numbering from its vertices to those of the whole dataset; it rises
 * @param coverRadius null without a sample
 */
@Internal
public record SampledSpace(Space space, IntUnaryOperator numbering, @Nullable Double coverRadius) {}
