package dev.provisor.convergence;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.Figures;
import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Engine;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Optional;

/** The expected values of a model under one method. */
record Trial(PddModel model, Tally tally, double confidence) {

  static Trial run(PddModel model, Stop stop, Engine engine) {
    Job job = new PddStudy(model, stop, Optional.empty()).expectedValues();

    return new Trial(model, engine.run(job.labelled(label(model))).tally(), stop.confidence());
  }

  static Message label(PddModel model) {
    return message("convergence.trial", model.method().name(), Estimator.of(model).stepsPerYear());
  }

  Method.Name method() {
    return model.method().name();
  }

  int steps() {
    return Estimator.of(model).stepsPerYear();
  }

  Estimate pdd(int horizon) {
    return tally.estimate(new Figures(model).pdd(horizon), confidence);
  }

  Estimate bias(Trial reference, int horizon) {
    return pdd(horizon).minus(reference.pdd(horizon));
  }

  /** That of several lines together needs their joint law, which is not drawn here. */
  Optional<Estimate> probability(int horizon) {
    List<Line> lines = model.portfolio().lines();
    return lines.size() == 1 && lines.get(0).quantity() > 0
        ? Optional.of(
            tally
                .estimate(new Figures(model).of(0, horizon, OfLine.PROBABILITY), confidence)
                .within(0, 1))
        : Optional.empty();
  }
}
