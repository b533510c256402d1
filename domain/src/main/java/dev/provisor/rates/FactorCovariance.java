package dev.provisor.rates;

/** The covariance matrix of two factors x and y: their variances, and their covariance. */
public record FactorCovariance(double first, double second, double between) {
  /** The variance of a x + b y. */
  public double variance(double a, double b) {
    return Math.max(0, a * withFirst(a, b) + b * withSecond(a, b));
  }

  /** The covariance of a x + b y with x. */
  double withFirst(double a, double b) {
    return a * first + b * between;
  }

  /** The covariance of a x + b y with y. */
  double withSecond(double a, double b) {
    return a * between + b * second;
  }

  double determinant() {
    return Math.max(0, first * second - between * between);
  }
}
