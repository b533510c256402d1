package dev.provisor.study;

import dev.provisor.text.Message;
import java.util.List;

/** A study whose headline figures can be differentiated in any of its parameters. */
public interface Bumpable extends Study {
  /**
   * A simulation whose first means are the headline figures.
   *
   * @param names one for each of those figures
   */
  record Headline(Simulation simulation, List<Message> names, Stop stop) {}

  Headline headline();

  /** States the model behind the headline figures, in words. */
  void describe(Findings.Builder findings);

  /**
   * This study with every automatic choice that shapes its random numbers (steps, say) made as
   * {@code base} makes it, so that the two run on common random numbers.
   */
  default Headline headlineLike(Bumpable base) {
    return headline();
  }
}
