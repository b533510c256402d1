package dev.provisor.stats;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A symmetric matrix with a unit diagonal, which may or may not be positive semi-definite. */
public record CorrelationMatrix(double[][] entries) {
  /** An eigenvalue this little below zero is rounding. */
  public static final double ROUNDING = 1e-9;

  private static final int MOST_ITERATIONS = 200;

  /** Checks the size, the symmetry and the range of a matrix that a user gave under a key. */
  public static CorrelationMatrix of(List<List<Double>> rows, int size, String key) {
    Require.that(rows.size() == size, key, message("stats.wrongRows", rows.size(), size));
    double[][] entries = new double[size][];
    for (int i = 0; i < size; i++) {
      entries[i] = rows.get(i).stream().mapToDouble(Double::doubleValue).toArray();
      String row = key + "." + i;
      Require.that(
          entries[i].length == size, row, message("stats.wrongEntries", entries[i].length, size));
      for (int j = 0; j <= i; j++) {
        double expected = i == j ? 1 : entries[j][i];
        if (!(Math.abs(entries[i][j] - expected) <= ROUNDING && Math.abs(expected) <= 1)) {
          Require.fraction(entries[i][j], -1, 1, row + "." + j);
          throw new BadInput(
              row + "." + j, message("stats.asymmetric", entries[i][j], expected, i == j));
        }
        entries[i][j] = expected;
      }
    }
    return new CorrelationMatrix(entries);
  }

  /**
   * Rows F with F F' equal to the matrix; a row may be short of its trailing zeros. Empty unless
   * the matrix is positive semi-definite.
   */
  public Optional<double[][]> factor() {
    return cholesky().or(this::spectralFactor);
  }

  /** The correlation of two of several variables, by position. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  /**
   * Loadings a on one factor, such that a(i) a(j) comes close to each correlation (the centroid
   * method). They are exact for two variables, and for one correlation of 0 or more between all.
   */
  public static double[] commonFactor(int size, Entries correlations) {
    double[] signs = new double[size];
    Arrays.setAll(signs, i -> correlations.at(0, i) < 0 ? -1 : 1);
    double[] means = new double[size];
    double mean = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        means[i] += i == j ? 0 : signs[j] * correlations.at(i, j) / (size - 1);
      }
      mean += signs[i] * means[i] / size;
    }
    double root = Math.sqrt(mean);
    return Arrays.stream(means)
        .map(x -> root > 0 ? Math.max(-1, Math.min(1, x / root)) : 0)
        .toArray();
  }

  public double smallestEigenvalue() {
    return Arrays.stream(eigen(matrix()).getRealEigenvalues()).min().orElseThrow();
  }

  /** The nearest correlation matrix in the Frobenius norm, by Higham's alternating projections. */
  public CorrelationMatrix nearest() {
    RealMatrix unit = matrix();
    RealMatrix correction = unit.scalarMultiply(0);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      RealMatrix corrected = unit.subtract(correction);
      RealMatrix root = positiveRoot(corrected);
      RealMatrix positive = root.multiply(root.transpose());
      correction = positive.subtract(corrected);
      unit = positive.copy();
      for (int j = 0; j < entries.length; j++) {
        unit.setEntry(j, j, 1);
      }
      if (unit.subtract(positive).getFrobeniusNorm() < ROUNDING) {
        break;
      }
    }
    // Unit rows make both properties exact, wherever the iteration stopped.
    RealMatrix root = positiveRoot(unit);
    double[][] rows = new double[entries.length][entries.length];
    for (int i = 0; i < rows.length; i++) {
      root.setRowVector(i, root.getRowVector(i).unitVector());
      for (int j = 0; j <= i; j++) {
        double product = root.getRowVector(i).dotProduct(root.getRowVector(j));
        rows[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, product));
        rows[j][i] = rows[i][j];
      }
    }
    return new CorrelationMatrix(rows);
  }

  /** Commons Math's refuses a zero pivot; here it just leaves its column empty. */
  private Optional<double[][]> cholesky() {
    double[][] rows = new double[entries.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = entries[i][j];
        for (int k = 0; k < j; k++) {
          rest -= rows[i][k] * rows[j][k];
        }
        if (i == j ? rest > ROUNDING : rows[j][j] > 0) {
          rows[i][j] = i == j ? Math.sqrt(rest) : rest / rows[j][j];
        } else if (Math.abs(rest) > ROUNDING) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(rows);
  }

  /** Cholesky without pivoting can fail on a valid matrix that is close to singular. */
  private Optional<double[][]> spectralFactor() {
    return smallestEigenvalue() < -ROUNDING
        ? Optional.empty()
        : Optional.of(positiveRoot(matrix()).getData());
  }

  private static RealMatrix positiveRoot(RealMatrix matrix) {
    EigenDecomposition eigen = eigen(matrix);
    double[] roots =
        Arrays.stream(eigen.getRealEigenvalues()).map(x -> Math.sqrt(Math.max(0, x))).toArray();
    return new DiagonalMatrix(roots).multiply(eigen.getVT()).transpose();
  }

  /** Commons Math leaves its symmetric algorithm at the slightest asymmetry. */
  private static EigenDecomposition eigen(RealMatrix matrix) {
    return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
  }

  private RealMatrix matrix() {
    return MatrixUtils.createRealMatrix(entries);
  }
}
