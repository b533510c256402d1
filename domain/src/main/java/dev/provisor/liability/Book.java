package dev.provisor.liability;

import static dev.provisor.text.Message.message;

import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;

/** The contracts of a study with all their assumptions, ready to be valued. */
sealed interface Book permits EuroBook, UnitLinkedBook {
  Findings value(Engine engine, Stop stop);

  void describe(Findings.Builder findings);

  /** A simulation whose first mean is the best estimate, on the random numbers of a base. */
  Simulation projectionLike(Book base);

  BestEstimateFigures read(Tally tally, Stop stop);

  /** Runs a projection of this book until its best estimate meets the target. */
  default Engine.Outcome run(Engine engine, Simulation projection, Stop stop) {
    return engine.run(
        Job.of(
            message("liability.bestEstimate"),
            projection,
            stop,
            tally -> List.of(read(tally, stop).gap(stop))));
  }
}
