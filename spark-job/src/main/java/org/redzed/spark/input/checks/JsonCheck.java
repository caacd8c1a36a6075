package org.redzed.spark.input.checks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.spark.input.listing.Folders;

/**
 * Finds whether a JSON file has a record on each line, or is one document. Spark reads only the
 * first value of a line or of a document, and makes nulls of a broken line.
 */
@Internal
public record JsonCheck(Folders folders) implements FileCheck {
  public static final String DOCUMENT = "document";

  private static final String LINES = "lines";
  // What Spark's reader allows by default.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  @Override
  public String shapeOf(String file) {
    try (InputStream in = unpack(folders, file);
        JsonParser parser = parser(in)) {
      return shapeOf(parser);
    } catch (JsonProcessingException e) {
      throw fault(e.getLocation(), "is not JSON (%s)".formatted(TableFiles.reason(e, file)));
    } catch (IOException e) {
      throw new InvalidInputException(
          "it is cut short or damaged (%s); write it again, or leave it out of --input"
              .formatted(TableFiles.reason(e, file)));
    }
  }

  /** By its extension, as Spark does. */
  public static InputStream unpack(Folders folders, String file) throws IOException {
    CompressionCodec codec =
        new CompressionCodecFactory(folders.configuration()).getCodec(new Path(file));
    return codec == null ? folders.open(file) : codec.createInputStream(folders.open(file));
  }

  public static JsonParser parser(InputStream in) throws IOException {
    return FACTORY.createParser(in);
  }

  private static String shapeOf(JsonParser parser) throws IOException {
    boolean document = false;
    int previousEnd = 0;
    while (parser.nextToken() != null) {
      JsonLocation start = parser.currentTokenLocation();
      if (parser.isExpectedStartArrayToken()) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          skipRecord(parser);
        }
      } else {
        skipRecord(parser);
      }
      int end = parser.currentTokenLocation().getLineNr();
      document |= end > start.getLineNr();
      if (start.getLineNr() == previousEnd || (document && previousEnd > 0)) {
        throw fault(start, "starts one of several values that do not have a line each");
      }
      previousEnd = end;
    }
    return document ? DOCUMENT : LINES;
  }

  private static void skipRecord(JsonParser parser) throws IOException {
    TaskContext.get().killTaskIfInterrupted();
    if (!parser.isExpectedStartObjectToken()) {
      throw fault(parser.currentTokenLocation(), "holds a value that is no object");
    }
    parser.skipChildren();
  }

  private static InvalidInputException fault(@Nullable JsonLocation place, String what) {
    return new InvalidInputException(
        "%s %s; write one object on each line, or one array of objects"
            .formatted(place == null ? "it" : "line " + place.getLineNr(), what));
  }
}
