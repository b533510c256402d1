package dev.provisor.convergence;

import dev.provisor.impairment.Expectations;
import dev.provisor.impairment.Figures;
import dev.provisor.impairment.Figures.OfLine;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Optional;

/**
 * One method at one number of steps, run beside the reference. Under Sobol sampling the two share
 * their year-end and mid-year points whatever their steps, so the bias is known better than either.
 *
 * @param tally by horizon: the PDD, then its bias, the reference, and the first line's probability
 */
record Trial(PddModel model, Tally tally, double confidence) {

  record Request(PddModel model, PddModel reference, Stop stop) {
    Trial run(Engine engine, Findings.Builder findings) {
      Expectations tried = Expectations.of(model);
      String label =
          Names.of(model.method().name())
              + ", "
              + tried.stepsPerYear()
              + " steps a year"
              + stop.paths().map(paths -> ", " + paths + " paths").orElse("");
      Job.Goal goal = new PddStudy(model, stop, Optional.empty()).expectedValues().goal();
      Job job =
          Job.paired(label, List.of(tried, Expectations.of(reference)), this::pair, stop, goal);
      return new Trial(
          model, findings.timed(label, () -> engine.run(job)).tally(), stop.confidence());
    }

    private Tally pair(Batch batch, List<Tally> legs) {
      Figures figures = new Figures(model);
      int count = model.horizons().size();
      double[] sums = new double[4 * count];
      for (int h = 0; h < count; h++) {
        int horizon = model.horizons().get(h);
        sums[h] = batch.paths() * legs.get(0).mean(figures.pdd(horizon));
        sums[2 * count + h] = batch.paths() * legs.get(1).mean(figures.pdd(horizon));
        sums[count + h] = sums[h] - sums[2 * count + h];
        sums[3 * count + h] =
            batch.paths() * legs.get(0).mean(figures.of(0, horizon, OfLine.PROBABILITY));
      }
      return Tally.ofSums(batch, sums);
    }
  }

  Method.Name method() {
    return model.method().name();
  }

  int steps() {
    return Expectations.of(model).stepsPerYear();
  }

  Estimate pdd(int horizon) {
    return estimate(0, horizon);
  }

  Estimate bias(int horizon) {
    return estimate(1, horizon);
  }

  Estimate reference(int horizon) {
    return estimate(2, horizon);
  }

  /** That of several lines together needs their joint law, which is not drawn here. */
  Optional<Estimate> probability(int horizon) {
    List<Line> lines = model.portfolio().lines();
    return lines.size() == 1 && lines.get(0).quantity() > 0
        ? Optional.of(estimate(3, horizon).within(0, 1))
        : Optional.empty();
  }

  private Estimate estimate(int part, int horizon) {
    return tally.estimate(
        part * model.horizons().size() + model.horizons().indexOf(horizon), confidence);
  }
}
