package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How precisely the joint law is wanted: each VaR that was asked for, and the probability. */
record LossTarget(PddModel model, Stop stop, Optional<Risk> risk) {
  /** Enough for a histogram and a rough VaR. */
  private static final long ROUGH_PATHS = 1 << 15;

  /** With fewer draws than this beyond a quantile, its interval is not reliable. */
  private static final double LEAST_TAIL = 20;

  /** The relative target of the probability. One under 1% is held to the error allowed at 1%. */
  private static final double PROBABILITY_ERROR = 0.01;

  /** Levels from this one on share a simulation, so a checkpoint serves them all. */
  private static final double USUAL_LEVEL = 0.99;

  Job job() {
    boolean rough = risk.isEmpty() && model.portfolio().lines().size() == 1;
    Stop until = rough ? stop.withPaths(Math.min(ROUGH_PATHS, stop.pathLimit())) : stop;
    List<Double> levels = risk.map(Risk::levels).orElse(List.of());
    double lowest = levels.stream().reduce(USUAL_LEVEL, Math::min);
    Estimator estimator = Estimator.of(model);
    Simulation losses = levels.isEmpty() ? estimator.losses() : estimator.lossesBeyond(lowest);
    // A file may list its scenarios in any order, so one batch says nothing of where the tail
    // starts.
    boolean drawn = model.economy().filter(source -> source.size().isPresent()).isEmpty();
    return Job.of(
        message("impairment.lossJob"),
        drawn ? new LossTail(losses, lowest) : losses,
        until,
        this::gaps);
  }

  private List<Gap> gaps(Tally tally) {
    List<Gap> gaps = new ArrayList<>();
    for (int h = 0; h < model.horizons().size(); h++) {
      int year = model.horizons().get(h);
      for (double level : risk.map(Risk::levels).orElse(List.of())) {
        Estimate var = tally.samples().get(h).quantile(level, stop.confidence());
        Gap gap =
            Gap.of(message("impairment.varAtYear", level, year), var, stop.allowance(var.value()));
        double sparse = Math.sqrt(LEAST_TAIL / (tally.paths() * Math.min(level, 1 - level)));
        gaps.add(
            new Gap(
                gap.nameMessage(), var, sparse > 1 ? Math.max(sparse, gap.ratio()) : gap.ratio()));
      }
    }
    // The probability is left out at the path limit, so that it alone never fails a run.
    for (int h = 0; h < model.horizons().size() && tally.paths() < stop.pathLimit(); h++) {
      Estimate probability = tally.share(h, stop.confidence());
      double error = Math.max(PROBABILITY_ERROR, stop.relativeError().orElse(0.0));
      double allowance = error * Math.max(0.01, probability.value());
      gaps.add(
          Gap.of(
              message("impairment.probabilityAtYear", model.horizons().get(h)),
              probability,
              allowance));
    }
    return gaps;
  }
}
