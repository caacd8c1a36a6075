package org.redzed.spark.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/** How {@code --output} names a namespace of a catalog. It uses no Spark type. */
@Internal
public final class OutputName {
  public static final String CATALOG_PREFIX = "table:";
  public static final String SESSION_CATALOG = "spark_catalog";
  private static final String PART = "`[^`]+`|[^.`\\s/]+";

  private OutputName() {}

  /** Whether it is {@code table:CATALOG.NAMESPACE}. Anything else is a folder. */
  public static boolean isCatalog(String output) {
    return output.startsWith(CATALOG_PREFIX);
  }

  /** The catalog and the levels of the namespace, without quotes; empty for another form. */
  public static List<String> parts(String output) {
    if (!output.matches("%s(%2$s)(\\.(%2$s))+".formatted(CATALOG_PREFIX, PART))) {
      return List.of();
    }
    return Pattern.compile(PART)
        .matcher(output.substring(CATALOG_PREFIX.length()))
        .results()
        .map(MatchResult::group)
        .map(part -> part.replace("`", ""))
        .toList();
  }
}
