package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.List;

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
    return Job.of(message("impairment.pdd"), estimator.expectations(), stop, this);
  }

  static Message name(int horizon) {
    return message("impairment.pddAtYear", horizon);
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
      findings.warn(message("impairment.smallPdd", loose, floor()));
    }
  }

  private Gap gap(Tally tally, int horizon) {
    Gap own = own(tally, horizon);
    Estimate pdd = own.estimate();
    if (certain.contains(horizon)
        || (own.ratio() == Gap.UNSEEN && estimator.mostCharged(horizon) <= floor())) {
      return new Gap(own.nameMessage(), pdd, 0);
    }
    boolean eased = tally.paths() >= PATIENCE || Math.abs(pdd.value()) < NEGLIGIBLE * cost;
    return eased && own.ratio() != Gap.UNSEEN
        ? Gap.of(own.nameMessage(), pdd, Math.max(floor(), stop.allowance(pdd.value())))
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
