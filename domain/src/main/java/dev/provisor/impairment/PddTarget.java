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
 * How precisely each horizon's PDD is wanted. A relative target may never be met by a figure that
 * is close to zero, as when releases cancel charges. For such a figure, the target applies instead
 * to a thousandth of the portfolio's cost.
 */
final class PddTarget implements Job.Goal {
  private static final double SMALL = 1e-3;

  /** The paths after which the looser target applies. */
  private static final long PATHS_BEFORE_EASING = 1 << 23;

  /** Under this share of the cost, the looser target applies at once. */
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

  /** Warns of the horizons that met only the looser target. */
  void warn(Findings.Builder findings, Tally tally) {
    List<Integer> loose =
        model.horizons().stream()
            .filter(horizon -> !certain.contains(horizon) && stop.paths().isEmpty())
            .filter(
                horizon ->
                    strictGap(tally, horizon).ratio() > 1 && gap(tally, horizon).ratio() <= 1)
            .toList();
    if (!loose.isEmpty()) {
      findings.warn(message("impairment.smallPdd", loose, looserAllowance()));
    }
  }

  private Gap gap(Tally tally, int horizon) {
    Gap strict = strictGap(tally, horizon);
    Estimate pdd = strict.estimate();
    if (certain.contains(horizon)
        || (strict.ratio() == Gap.UNSEEN && estimator.mostCharged(horizon) <= looserAllowance())) {
      return new Gap(strict.nameMessage(), pdd, 0);
    }
    boolean eased =
        tally.paths() >= PATHS_BEFORE_EASING || Math.abs(pdd.value()) < NEGLIGIBLE * cost;
    return eased && strict.ratio() != Gap.UNSEEN
        ? Gap.of(
            strict.nameMessage(), pdd, Math.max(looserAllowance(), stop.allowance(pdd.value())))
        : strict;
  }

  private Gap strictGap(Tally tally, int horizon) {
    return stop.gap(
        name(horizon), tally.estimate(model.horizons().indexOf(horizon), stop.confidence()));
  }

  private double looserAllowance() {
    return stop.allowance(SMALL * cost);
  }
}
