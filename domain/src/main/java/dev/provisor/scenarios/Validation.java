package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Compares the means of the scenarios with theory. The chance of a false alarm is shared equally
 * among the checks (Bonferroni), so that it stays under 1 - confidence for the set as a whole.
 */
final class Validation {
  /** The means of a check: its figure and, for a price, its logarithm and the square of that. */
  static final int FIGURES = 3;

  /** A gap this small, against a figure of 1 or less, is rounding. */
  static final double ROUNDING = 1e-12;

  /** From this variance of its logarithm, a sample mostly understates a price's scatter. */
  private static final double SKEWED = 0.5;

  private Validation() {}

  enum Verdict {
    PASS,
    /** The interval is too wide beside the price to tell. */
    INCONCLUSIVE,
    FAIL
  }

  record Result(Check check, Estimate simulated) {
    /** The gap to theory, over the most that is allowed. */
    double strain() {
      double allowed = simulated.halfWidth() + ROUNDING * Math.max(1, Math.abs(check.expected()));
      return Math.abs(simulated.value() - check.expected()) / allowed;
    }

    Verdict verdict() {
      if (strain() > 1) {
        return Verdict.FAIL;
      }
      boolean vague = check.isPositivePrice() && simulated.halfWidth() > check.expected() / 2;
      return vague ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }

    Message name() {
      return message("scenarios.testName", check.test(), check.subject(), check.year());
    }
  }

  /** The confidence of each of some checks, for a confidence in them all. */
  static double each(double confidence, int checks) {
    return 1 - (1 - confidence) / checks;
  }

  static List<Result> results(List<Check> checks, Tally tally, double confidence) {
    double each = each(confidence, checks.size());
    return IntStream.range(0, checks.size())
        .mapToObj(i -> new Result(checks.get(i), estimate(checks.get(i), tally, FIGURES * i, each)))
        .toList();
  }

  /** Adds one scenario to the sums of the check that has this position. */
  static void add(Check check, double[] row, double[] sums, int position) {
    double figure = check.figure().applyAsDouble(row);
    sums[FIGURES * position] += figure;
    if (check.test().isPrice()) {
      double log = FastMath.log(Math.max(Double.MIN_NORMAL, figure));
      sums[FIGURES * position + 1] += log;
      sums[FIGURES * position + 2] += log * log;
    }
  }

  /**
   * The mean of a skewed price rests on rare scenarios, and a sample that lacks them also shows too
   * small an error. So the error is at least that of a lognormal law with the sample's logarithms.
   */
  private static Estimate estimate(Check check, Tally tally, int at, double confidence) {
    Estimate plain = tally.estimate(at, confidence);
    double variance = tally.mean(at + 2) - tally.mean(at + 1) * tally.mean(at + 1);
    double least =
        check.expected() * Math.sqrt(FastMath.expm1(Math.min(100, variance)) / tally.paths());
    if (variance < SKEWED || least <= plain.stdError()) {
      return plain;
    }
    double width =
        plain.stdError() > 0 ? plain.halfWidth() / plain.stdError() : Gaussian.width(confidence);
    return Estimate.around(plain.value(), least, width);
  }
}
