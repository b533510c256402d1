package dev.provisor.validation;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Compares the means of scenarios with theory. It takes any stream of scenarios: {@link #add} sums
 * each into a batch, and {@link #read} judges the tally. The chance of a false alarm is shared
 * equally among the checks (Bonferroni), so that it stays under 1 - confidence for the whole set.
 */
public final class Validation {
  /** A gap this small, against a figure of 1 or less, is the rounding of a computation. */
  public static final double ROUNDING = 1e-12;

  /** An option that fewer scenarios exercise has no interval that can be trusted. */
  private static final int FEWEST_EXERCISED = 10;

  private final List<Check> checks;
  private final int[] rows;
  private final List<SkewedMean> means = new ArrayList<>();
  private final Repricings options;
  private final double rounding;

  /**
   * The checks are reported by test, then by subject.
   *
   * @param times those of the rows of a scenario
   * @param rounding the gap, against a figure of 1 or less, that is never a fault
   */
  public Validation(double[] times, List<Check> checks, Repricings options, double rounding) {
    this.options = options;
    List<Message> subjects = checks.stream().map(Check::subject).distinct().toList();
    this.checks =
        checks.stream()
            .sorted(
                Comparator.comparing(Check::test)
                    .thenComparing(check -> subjects.indexOf(check.subject())))
            .toList();
    this.rounding = rounding;
    rows =
        this.checks.stream()
            .mapToInt(check -> PriceColumns.row(times, check.year()).orElseThrow())
            .toArray();
    for (Check check : this.checks) {
      means.add(new SkewedMean(size(), check.expected(), check.test().isPrice()));
    }
    for (Repricing option : options.priced()) {
      means.add(new SkewedMean(size(), option.model().orElse(0.0), false));
      // The share of the scenarios that exercise it.
      means.add(new SkewedMean(size(), 0, false));
    }
  }

  /** The number of its sums. */
  public int size() {
    return means.isEmpty() ? 0 : means.get(means.size() - 1).end();
  }

  /** Adds one scenario to the sums that start at {@code from}. */
  public void add(double[][] scenario, double[] sums, int from) {
    for (int i = 0; i < rows.length; i++) {
      means.get(i).add(checks.get(i).figure().applyAsDouble(scenario[rows[i]]), sums, from);
    }
    int next = rows.length;
    for (Repricing option : options.priced()) {
      double payoff = option.payoff().applyAsDouble(scenario);
      means.get(next++).add(payoff, sums, from);
      means.get(next++).add(payoff > 0 ? 1 : 0, sums, from);
    }
  }

  /** Judges the sums that start at {@code from}. */
  public ValidationTables read(Tally tally, int from, double confidence, Tolerance tolerance) {
    double each = each(confidence, rows.length + options.tests());
    List<CheckResult> results = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      Check check = checks.get(i);
      Estimate simulated = means.get(i).estimate(tally, from, each);
      results.add(
          new CheckResult(
              check, simulated, strain(simulated, check.expected()), tolerance.of(check)));
    }
    List<RepricingResult> repriced = new ArrayList<>();
    int next = rows.length;
    for (Repricing option : options.priced()) {
      SkewedMean mean = means.get(next++);
      Estimate price = mean.estimate(tally, from, each);
      boolean vague = tally.mean(from + means.get(next++).at()) * tally.paths() < FEWEST_EXERCISED;
      Optional<Double> quoted = option.market().map(option.priceAt()::applyAsDouble);
      repriced.add(
          new RepricingResult(
              option,
              option.volatility(mean.estimate(tally, from, confidence)),
              vague ? 0 : option.model().map(model -> strain(price, model)).orElse(0.0),
              !vague && quoted.filter(market -> strain(price, market) > 1).isPresent(),
              vague,
              tolerance.volatility()));
    }
    return new ValidationTables(
        results, new RepricingTables(repriced, options.leftOut()), tally.paths(), confidence);
  }

  /** The confidence of each of some checks, for a confidence in them all. */
  static double each(double confidence, int checks) {
    return 1 - (1 - confidence) / Math.max(1, checks);
  }

  /** The gap to theory, over the reach of the interval on that side. */
  private double strain(Estimate simulated, double expected) {
    double gap = expected - simulated.value();
    double reach = Math.abs((gap > 0 ? simulated.high() : simulated.low()) - simulated.value());
    return Math.abs(gap) / (reach + rounding * Math.max(1, Math.abs(expected)));
  }
}
