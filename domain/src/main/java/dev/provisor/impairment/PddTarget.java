package dev.provisor.impairment;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * How precisely each horizon's PDD is wanted. A relative target has no end for a figure that is
 * next to nothing, as when releases cancel charges. Such a figure is held instead to the target's
 * share of a thousandth of the portfolio's cost.
 */
final class PddTarget implements Job.Goal {
  private static final double SMALL = 1e-3;

  /** The paths that a small figure gets to meet its own target first. */
  private static final long PATIENCE = 1 << 23;

  /** The share of cost under which a figure gets none. */
  private static final double NEGLIGIBLE = 1e-12;

  private final PddModel model;
  private final Stop stop;
  private final Estimator estimator;
  private final double cost;
  private final List<Integer> certain;

  PddTarget(PddModel model, Stop stop) {
    this.model = model;
    this.stop = stop;
    cost =
        model.portfolio().lines().stream().mapToDouble(line -> line.quantity() * line.cost()).sum();
    estimator = Estimator.of(model);
    certain = estimator.certainHorizons();
  }

  Job job() {
    return Job.of("PDD", estimator.expectations(), stop, this);
  }

  static String name(int horizon) {
    return "pdd at year " + horizon;
  }

  @Override
  public List<Gap> gaps(Tally tally) {
    return model.horizons().stream().map(horizon -> gap(tally, horizon)).toList();
  }

  /** Names the horizons that met the looser target alone. */
  void warn(Findings.Builder findings, Tally tally) {
    List<Integer> loose =
        model.horizons().stream()
            .filter(horizon -> !certain.contains(horizon) && stop.paths().isEmpty())
            .filter(horizon -> own(tally, horizon).ratio() > 1 && gap(tally, horizon).ratio() <= 1)
            .toList();
    if (!loose.isEmpty()) {
      findings.warn(
          String.format(
              Locale.ROOT,
              "The PDD at year %s is too small beside the cost for a relative target. It is known"
                  + " to within %.2g.",
              loose.stream().map(String::valueOf).collect(Collectors.joining(", ")),
              floor()));
    }
  }

  private Gap gap(Tally tally, int horizon) {
    Gap own = own(tally, horizon);
    Estimate pdd = own.estimate();
    if (certain.contains(horizon)
        || (own.ratio() == Gap.UNSEEN && estimator.mostCharged(horizon) <= floor())) {
      return new Gap(own.name(), pdd, 0);
    }
    boolean eased = tally.paths() >= PATIENCE || Math.abs(pdd.value()) < NEGLIGIBLE * cost;
    return eased && own.ratio() != Gap.UNSEEN
        ? Gap.of(own.name(), pdd, Math.max(floor(), stop.allowance(pdd.value())))
        : own;
  }

  private Gap own(Tally tally, int horizon) {
    return stop.gap(
        name(horizon), tally.estimate(model.horizons().indexOf(horizon), stop.confidence()));
  }

  private double floor() {
    return stop.allowance(SMALL * cost);
  }
}
