package org.redzed.spark.input;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.io.FileSchema;

/**
 * What a task's look at some files found. Spark's Kryo cannot write a record itself.
 *
 * @param schema that of the files whose columns fit the settings; null if none was found
 * @param refusal why some other file's columns do not fit
 */
@Internal
@DefaultSerializer(JavaSerializer.class)
public record Survey(@Nullable FileSchema schema, @Nullable String refusal)
    implements Serializable {
  public static final Survey NOTHING = new Survey(null, null);

  public Survey merge(Survey other) {
    FileSchema more = other.schema;
    return new Survey(
        schema == null ? more : more == null ? schema : schema.merge(more),
        refusal != null ? refusal : other.refusal);
  }
}
