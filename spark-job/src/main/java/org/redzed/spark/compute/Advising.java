package org.redzed.spark.compute;

import java.util.Collections;
import java.util.Iterator;
import org.redzed.advice.Advisor;
import org.redzed.settings.Settings;
import org.redzed.spark.runtime.Limits;

/** What a dry run does with a planning task's slices, in place of computing them. */
final class Advising {
  private Advising() {}

  /** Only the task's last entry, with advice in its census. */
  static Iterator<PlanEntry> on(Iterator<PlanEntry> entries, Settings settings, Limits limits) {
    Advisor advisor = new Advisor(settings, limits.memory(), limits.time());
    while (true) {
      PlanEntry entry = entries.next();
      if (entry instanceof PlanEntry.Slice slice) {
        advisor.look(slice.dataset);
      } else if (entry instanceof PlanEntry.End end) {
        end.census.advice = advisor.finish();
        return Collections.singleton(entry).iterator();
      }
    }
  }
}
