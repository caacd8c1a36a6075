package org.redzed.spark.table.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.redzed.core.Internal;

/** Records as small JSON files, through the Jackson that Spark bundles. */
@Internal
public final class JsonFiles {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private JsonFiles() {}

  public static void write(Storage storage, Path file, Record value) {
    storage.write(
        file,
        Storage.attempt(
            "write", file, () -> MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(value)));
  }

  /** Empty if there is no such file. */
  public static <T extends Record> Optional<T> read(Storage storage, Path file, Class<T> type) {
    return storage.read(file).map(bytes -> Storage.attempt("read", file, () -> parse(bytes, type)));
  }

  /** The same text as in a file, on one line. */
  public static String toText(Record value) {
    return MAPPER.valueToTree(value).toString();
  }

  /** Reads {@link #toText}. The place is named if the text is damaged. */
  public static <T extends Record> T fromText(String text, Class<T> type, String place) {
    try {
      return parse(text.getBytes(java.nio.charset.StandardCharsets.UTF_8), type);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read %s: %s".formatted(place, e.getMessage()), e);
    }
  }

  private static <T> T parse(byte[] bytes, Class<T> type) throws IOException {
    try {
      return MAPPER.readValue(bytes, type);
    } catch (JsonProcessingException e) {
      throw new IOException("it is damaged; restore it from a backup", e);
    }
  }
}
