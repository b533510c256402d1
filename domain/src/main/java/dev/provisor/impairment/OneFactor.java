package dev.provisor.impairment;

import dev.provisor.random.Loadings;
import dev.provisor.stats.CorrelationMatrix;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * One correlation c between n securities, each with its own correlation to the rate. The matrix of
 * the securities has eigenvalue 1 + (n - 1) c along their mean and 1 - c across it, so it is
 * checked and factored in linear time, for a negative c too.
 */
record OneFactor(double correlation, double[] withRate) {

  /**
   * Returns the least eigenvalue of the whole matrix, the rate included. Outside three directions
   * (the mean of the securities, the spread of {@code withRate} about its mean, and the rate) the
   * matrix is just 1 - c, so a 3 x 3 matrix is enough.
   */
  double smallestEigenvalue() {
    double mean = meanWithRate();
    double along = mean * Math.sqrt(withRate.length);
    double across = Math.sqrt(Arrays.stream(withRate).map(x -> (x - mean) * (x - mean)).sum());
    double[][] reduced = {{common(), 0, along}, {0, 1 - correlation, across}, {along, across, 1}};
    double[] values =
        new EigenDecomposition(MatrixUtils.createRealMatrix(reduced)).getRealEigenvalues();
    return Arrays.stream(values).min().orElseThrow();
  }

  /**
   * Returns the symmetric square root of the securities' matrix, with the regression of the rate on
   * their draws. Empty if the whole matrix is not positive semi-definite.
   */
  Optional<Loadings> loadings() {
    double own = Math.sqrt(1 - correlation);
    double common = Math.sqrt(Math.max(0, common()));
    double mean = meanWithRate();
    double[] rate = new double[withRate.length + 1];
    double explained = 0;
    for (int i = 0; i < withRate.length; i++) {
      rate[i] = ratio(withRate[i] - mean, own) + ratio(mean, common);
      explained += rate[i] * rate[i];
    }
    rate[withRate.length] = Math.sqrt(Math.max(0, 1 - explained));
    return explained <= 1 + CorrelationMatrix.ROUNDING && common() >= -CorrelationMatrix.ROUNDING
        ? Optional.of(new Loadings.Common(own, (common - own) / withRate.length, rate))
        : Optional.empty();
  }

  private double common() {
    return 1 + (withRate.length - 1) * correlation;
  }

  private double meanWithRate() {
    return Arrays.stream(withRate).average().orElseThrow();
  }

  private static double ratio(double part, double whole) {
    return Math.abs(part) < CorrelationMatrix.ROUNDING ? 0 : part / whole;
  }
}
