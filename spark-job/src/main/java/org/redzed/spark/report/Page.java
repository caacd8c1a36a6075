package org.redzed.spark.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the page holds. Users' text reaches it as JSON alone, and its scripts set that as text.
 *
 * @param title what the diagrams came from
 * @param settings by option name
 * @param runs the latest runs, newest first
 * @param datasetCount the datasets that the overview counts
 * @param notes sentences that say what was left out
 * @param entries each the JSON of an {@link Entry}
 */
record Page(
    String title,
    Map<String, String> settings,
    List<Json> runs,
    Overview overview,
    long datasetCount,
    List<String> notes,
    List<String> entries) {

  /** The bars of all entries together: some 12 MB. */
  static final int BAR_BUDGET = 600_000;

  private static final String STYLE_SLOT = "<!-- style -->";
  private static final String SCRIPTS_SLOT = "<!-- scripts -->";
  private static final List<String> SCRIPTS =
      List.of(
          "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js",
          "common.js",
          "plots.js",
          "image.js",
          "timeline.js",
          "overview.js",
          "browser.js");

  void write(Writer out) throws IOException {
    String style = "<style>\n" + resource("page.css") + "</style>";
    String[] halves = resource("page.html").replace(STYLE_SLOT, style).split(SCRIPTS_SLOT, 2);
    Json run =
        overview
            .toJson()
            .put("title", title)
            .put("settings", new TreeMap<>(settings))
            .put("legend", Legend.of(settings).toJson())
            .put("runs", runs)
            .put("datasetCount", datasetCount)
            .put("notes", notes);
    out.write(halves[0]);
    out.write("<script type=\"application/json\" id=\"run\">" + run + "</script>\n");
    out.write("<script type=\"application/json\" id=\"entries\">[");
    out.write(String.join(",\n", entries));
    out.write("]</script>\n");
    for (String script : SCRIPTS) {
      out.write("<script>\n" + resource(script) + "</script>\n");
    }
    out.write(halves[1]);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException("the jar lacks " + name + "; build it again");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
