package org.redzed.dataset;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.redzed.content.Content;
import org.redzed.core.Budget;
import org.redzed.cut.Subsample;
import org.redzed.filtration.Specimen;
import org.redzed.settings.Cutting;
import org.redzed.settings.Settings;
import org.redzed.space.Space;
import org.redzed.value.Fingerprint;

/** One diagram's window, which is embedded and sampled when its space is first asked for. */
final class WindowSpecimen implements Specimen {
  private final CheckedDataset dataset;
  private final int index;
  private final Settings settings;
  private final Budget budget;
  private final Content content;
  private @Nullable Space space;
  private @Nullable Subsample sample;

  WindowSpecimen(CheckedDataset dataset, int index, Settings settings, Budget budget) {
    this.dataset = dataset;
    this.index = index;
    this.settings = settings;
    this.budget = budget;
    this.content = dataset.windows().content(dataset.window(index));
  }

  @Override
  public Content content() {
    return content;
  }

  @Override
  public Space space() {
    if (space == null) {
      space = ((Content.Spatial) content).space(settings.geometry(), budget);
      Integer size = settings.cutting().sample();
      if (size != null && size < space.size()) {
        sample = draw(space, size);
        space = sample.space();
      }
    }
    return space;
  }

  @Override
  public int rowOf(int vertex) {
    return sample == null ? vertex : sample.vertices()[vertex];
  }

  /** From the filtration's vertices to the numbers that bars report. It rises. */
  IntUnaryOperator numbering() {
    return dataset.windows().numbering(dataset.window(index)).compose(this::rowOf);
  }

  /** Null without {@code --sample}. */
  @Nullable Double coverRadius() {
    if (settings.cutting().sample() == null) {
      return null;
    }
    return sample == null ? 0 : sample.coverRadius();
  }

  private Subsample draw(Space whole, int size) {
    Cutting cutting = settings.cutting();
    int repeat = dataset.sample(index);
    Fingerprint key = new Fingerprint().add(cutting.seed()).add(dataset.id());
    Random random =
        new Random(key.add(dataset.windows().index(dataset.window(index))).add(repeat).toLong());
    return Subsample.draw(whole, size, cutting.sampler(), repeat == 0, random, budget);
  }
}
