package dev.provisor.liability;

import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;

/** The contracts of a study with all their assumptions, ready to be valued. */
sealed interface Book permits EuroBook, UnitLinkedBook {
  Findings value(Engine engine, Stop stop);

  void describe(Findings.Builder findings);

  /** A simulation whose first mean is the best estimate, on the random numbers of a base. */
  Simulation projectionLike(Book base);
}
