package org.redzed.cut;

import java.util.NavigableMap;
import java.util.function.Supplier;
import org.redzed.content.Content;
import org.redzed.rows.RowTags;

/**
 * A dataset's rows along their order column, on their way to being cut.
 *
 * @param faults from the keys of {@code times} to the messages of the bad rows there
 */
record Series(
    Content content, RowTags tags, Timeline times, NavigableMap<Long, Supplier<String>> faults) {}
