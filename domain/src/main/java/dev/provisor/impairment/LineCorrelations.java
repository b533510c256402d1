package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.random.Loadings;
import dev.provisor.stats.CorrelationMatrix;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The joint law of a portfolio's shocks. Lines that move as one (lots of a security, or a
 * correlation of 1) share a single shock, which keeps them exactly together.
 */
public final class LineCorrelations {
  /** Finding the nearest valid matrix takes minutes beyond this many securities. */
  private static final int MOST_REPAIRED = 300;

  /**
   * The last matrix asked for. A study builds its portfolio many times over, with other amounts or
   * other returns, and a large matrix is slow to check and to factor.
   */
  private static final AtomicReference<SoftReference<Known>> LAST =
      new AtomicReference<>(new SoftReference<>(null));

  private final double uniform;
  private final double @Nullable [][] matrix;
  private final RateCorrelation rate;
  private final int[] securities;
  private final List<Integer> firstLots = new ArrayList<>();

  private final AtomicReference<@Nullable Loadings> factored = new AtomicReference<>();

  private record Known(List<Object> inputs, LineCorrelations correlations) {}

  static LineCorrelations of(List<Line> lines, Correlation correlation, RateCorrelation rate) {
    if (!(correlation instanceof Correlation.Matrix matrix)) {
      return new LineCorrelations(lines, correlation, rate);
    }
    List<Object> inputs =
        List.of(
            lines.stream().map(Line::security).toList(),
            rate,
            matrix.rows().stream().map(List::copyOf).toList());
    Known known = Objects.requireNonNull(LAST.get()).get();
    if (known == null || !known.inputs.equals(inputs)) {
      known = new Known(inputs, new LineCorrelations(lines, correlation, rate));
      LAST.set(new SoftReference<>(known));
    }
    return known.correlations;
  }

  private LineCorrelations(List<Line> lines, Correlation correlation, RateCorrelation rate) {
    this.rate = rate;
    uniform = correlation instanceof Correlation.Uniform same ? same.value() : 0;
    matrix =
        correlation instanceof Correlation.Matrix given
            ? CorrelationMatrix.of(given.rows(), lines.size(), "correlation").entries()
            : null;
    securities = new int[lines.size()];
    Map<String, Integer> coded = new HashMap<>();
    for (int i = 0; i < securities.length; i++) {
      int line = i;
      int first =
          lines.get(i).security().map(code -> coded.computeIfAbsent(code, c -> line)).orElse(i);
      Require.that(
          first == i || (matrix == null ? rate.of(first) == rate.of(i) : alike(first, i)),
          "lines." + i + ".security",
          message("impairment.sameSecurity", first));
      if (first == i && (matrix != null || uniform == 1)) {
        first = firstLots.stream().filter(lot -> alike(lot, line)).findFirst().orElse(i);
      }
      securities[i] = first == i ? firstLots.size() : securities[first];
      if (first == i) {
        firstLots.add(i);
      }
    }
  }

  /** Returns the number of distinct shocks. */
  public int securities() {
    return firstLots.size();
  }

  /** Returns the index of the shock that moves a line. */
  public int security(int line) {
    return securities[line];
  }

  double ofSecurities(int security, int other) {
    return between(firstLots.get(security), firstLots.get(other));
  }

  double ofSecurityWithRate(int security) {
    return rate.of(firstLots.get(security));
  }

  /** Returns the correlation between the prices of two lines. */
  public double between(int line, int other) {
    if (securities[line] == securities[other]) {
      return 1;
    }
    return matrix == null ? uniform : matrix[line][other];
  }

  /** Returns a factor of the correlation matrix, or nothing if it is not positive semi-definite. */
  Optional<Loadings> loadings() {
    if (matrix == null) {
      return oneFactor().loadings();
    } else if (factored.get() == null) {
      withRate().factor().map(Loadings.Dense::new).ifPresent(factored::set);
    }
    return Optional.ofNullable(factored.get());
  }

  void check(boolean repairable) {
    if (loadings().isPresent() || (repairable && securities() <= MOST_REPAIRED)) {
      return;
    }
    double smallest =
        matrix == null ? oneFactor().smallestEigenvalue() : withRate().smallestEigenvalue();

    boolean ratesToo = firstLots.stream().anyMatch(lot -> rate.of(lot) != 0);
    throw new BadInput(
        "correlation",
        message(
            "impairment.notPositive",
            ratesToo,
            smallest,
            securities() > MOST_REPAIRED,
            MOST_REPAIRED));
  }

  /** Returns the correlations between the securities, with the rate in the last row and column. */
  CorrelationMatrix withRate() {
    double[][] entries = new double[securities() + 1][securities() + 1];
    for (int i = 0; i < entries.length; i++) {
      int row = i;
      Arrays.setAll(entries[row], column -> ofShocks(row, column));
    }
    return new CorrelationMatrix(entries);
  }

  /** Returns an entry of {@link #withRate}. */
  double ofShocks(int shock, int other) {
    if (shock == other) {
      return 1;
    }
    return Math.max(shock, other) == securities()
        ? ofSecurityWithRate(Math.min(shock, other))
        : ofSecurities(shock, other);
  }

  private OneFactor oneFactor() {
    double[] withRate = firstLots.stream().mapToDouble(rate::of).toArray();
    return new OneFactor(securities() == 1 ? 0 : uniform, withRate);
  }

  private boolean alike(int line, int other) {
    return rate.of(line) == rate.of(other)
        && (matrix == null || Arrays.equals(matrix[line], matrix[other]));
  }
}
