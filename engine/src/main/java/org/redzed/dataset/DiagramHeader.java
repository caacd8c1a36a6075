package org.redzed.dataset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.settings.Layout;
import org.redzed.value.ValueType;

/**
 * What is known of a diagram before it is computed.
 *
 * @param datasetId the first part of the key
 * @param windowIndex 0 without windows
 * @param sampleIndex 0 without samples
 * @param pointCount the vertices that the engine gets; 0 if the dataset failed
 * @param windowStart the first row's order value, of a class that {@link ValueType} names; its
 *     number from 0, as a Long, without an order column; null if the dataset failed
 * @param windowEnd the same of the last row
 * @param labels the first row's values of {@link Layout#labels}; empty if they are unknown
 * @param inputHash 32 hexadecimal digits that change when this diagram's rows or labels do
 */
@Internal
public record DiagramHeader(
    String datasetId,
    int windowIndex,
    int sampleIndex,
    int pointCount,
    @Nullable Object windowStart,
    @Nullable Object windowEnd,
    List<@Nullable String> labels,
    String inputHash) {
  /** The labels, given their names in order. */
  public Map<String, @Nullable String> labelsByName(List<String> names) {
    Map<String, @Nullable String> named = new LinkedHashMap<>();
    for (int i = 0; i < labels.size(); i++) {
      named.put(names.get(i), labels.get(i));
    }
    return named;
  }
}
