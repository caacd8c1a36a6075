package org.redzed.spark.input;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.redzed.core.Internal;
import org.redzed.settings.Settings;
import org.redzed.settings.SettingsException;
import org.redzed.spark.runtime.Widening;
import org.redzed.value.Keys;
import org.redzed.value.ValueType;

/**
 * Says which ids name one dataset. A number or a time from a table is spelled by its column's type,
 * which may differ between nights, so 1 and 1.0 have one key. Text is its own key.
 *
 * @param typed for each {@code --id} column, whether it holds numbers, dates or times
 */
@Internal
public record DatasetKeys(List<Boolean> typed) implements Serializable {
  /** For text files, whose ids stand as they are written. */
  public static final DatasetKeys VERBATIM = new DatasetKeys(List.of());

  private static final String NEGATIVE_ZERO = "-0.0";

  public static DatasetKeys of(Tags tags, Settings settings) {
    if (!tags.areTyped()) {
      return VERBATIM;
    }
    List<Boolean> typed =
        Arrays.stream(tags.labelTypes().fields())
            .limit(settings.layout().id().size())
            .map(field -> Widening.valueType(field.dataType()) != ValueType.STRING)
            .toList();
    return typed.contains(true) ? new DatasetKeys(typed) : VERBATIM;
  }

  /**
   * Refuses text in an id column that held floating-point numbers: nothing would tell whether the
   * text 1 is the stored 1.0.
   */
  public static void requireMatchable(Tags tags, Settings settings, StructType stored) {
    for (int column = 0; tags.areTyped() && column < settings.layout().id().size(); column++) {
      StructField now = tags.labelTypes().fields()[column];
      for (StructField before : stored.fields()) {
        SettingsException.require(
            !before.name().equals(now.name())
                || Widening.valueType(before.dataType()) != ValueType.DOUBLE
                || !(now.dataType() instanceof StringType),
            ("--id names '%s', which held floating-point numbers and now holds text, so its stored"
                    + " ids cannot be matched; correct the rows with text, or use --mode overwrite")
                .formatted(now.name()));
      }
    }
  }

  /** Stands for a key where there are too many to keep. */
  public static long hash(String key) {
    return MurmurHash3.hash128x64(key.getBytes(StandardCharsets.UTF_8))[0];
  }

  public String key(String datasetId) {
    return datasetId.indexOf('.') < 0 && datasetId.indexOf('T') < 0
        ? datasetId
        : respell(datasetId, Keys::canonical);
  }

  /** The id under which a dataset is first stored. It does not depend on which row comes first. */
  public String newId(String datasetId) {
    return datasetId.contains(NEGATIVE_ZERO)
        ? respell(datasetId, part -> part.equals(NEGATIVE_ZERO) ? "0.0" : part)
        : datasetId;
  }

  private String respell(String datasetId, UnaryOperator<String> spelling) {
    String[] parts = typed.size() == 1 ? new String[] {datasetId} : datasetId.split("/", -1);
    if (parts.length != typed.size()) {
      return datasetId;
    }
    for (int part = 0; part < parts.length; part++) {
      parts[part] = typed.get(part) ? spelling.apply(parts[part]) : parts[part];
    }
    return String.join("/", parts);
  }
}
