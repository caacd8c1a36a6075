package org.redzed.spark.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The JSON inside a page, as another parser than the browser's reads it. */
public record PageData(JsonNode run, JsonNode entries) {
  public static PageData read(Path page) throws IOException {
    String html = Files.readString(page);
    return new PageData(script(html, "run"), script(html, "entries"));
  }

  private static JsonNode script(String html, String id) throws IOException {
    String tag = "<script type=\"application/json\" id=\"" + id + "\">";
    int start = html.indexOf(tag) + tag.length();
    return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
  }
}
