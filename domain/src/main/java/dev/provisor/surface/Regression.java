package dev.provisor.surface;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** A generalised linear model, fitted by iteratively reweighted least squares. */
public record Regression(
    @Key(doc = "Law of the figure around the surface.", orElse = "\"gaussian\"") Family family,
    @Key(doc = "Function of the figure that is linear in the factors.", orElse = "\"identity\"")
        Link link,
    @Key(doc = "2: x and y. 3: their product too. 5: their squares too.", orElse = "5") int factors)
    implements Method {
  private static final int MOST_ITERATIONS = 100;
  private static final double SETTLED = 1e-10;

  /** The variance is the mean to the power 0, 1, 2 and 3. */
  public enum Family {
    GAUSSIAN(0),
    POISSON(1),
    GAMMA(2),
    INVERSE_GAUSSIAN(3);

    private final int power;

    Family(int power) {
      this.power = power;
    }
  }

  public enum Link {
    IDENTITY,
    LOG,
    INVERSE;

    private double of(double mean) {
      return this == LOG ? FastMath.log(mean) : back(mean);
    }

    private double back(double linear) {
      return switch (this) {
        case IDENTITY -> linear;
        case LOG -> FastMath.exp(linear);
        case INVERSE -> 1 / linear;
      };
    }

    private double slope(double mean) {
      return switch (this) {
        case IDENTITY -> 1;
        case LOG -> 1 / mean;
        case INVERSE -> -1 / (mean * mean);
      };
    }
  }

  public Regression {
    Regressors.check(factors);
  }

  @Override
  public Surface fit(List<Point> points) {
    Regressors regressors =
        new Regressors(
            factors,
            points.stream().map(Point::x).toList(),
            points.stream().map(Point::y).toList());
    double[] means = points.stream().mapToDouble(Point::value).toArray();
    double size = Arrays.stream(means).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Surface next = refit(regressors, points, means, size);
      double[] fitted = points.stream().mapToDouble(p -> next.at(p.x(), p.y())).toArray();
      if (MathArrays.distanceInf(fitted, means) <= SETTLED * size) {
        return next;
      }
      means = fitted;
    }
    throw new BadInput("method", message("surface.unsettled"));
  }

  private Surface refit(Regressors regressors, List<Point> points, double[] means, double size) {
    double[][] design = new double[means.length][];
    double[] response = new double[means.length];
    for (int i = 0; i < means.length; i++) {
      Point point = points.get(i);
      double mean = admitted(means[i], point);
      double slope = link.slope(mean);
      double weight = 1 / (Math.abs(slope) * Math.sqrt(FastMath.pow(mean / size, family.power)));
      design[i] = MathArrays.scale(weight, regressors.at(point.x(), point.y()));
      response[i] = weight * (link.of(mean) + slope * (point.value() - mean));
    }
    double[] coefficients = solver(design).solve(new ArrayRealVector(response)).toArray();
    return (x, y) -> link.back(MathArrays.linearCombination(coefficients, regressors.at(x, y)));
  }

  private double admitted(double mean, Point point) {
    if ((family == Family.GAUSSIAN && link == Link.IDENTITY)
        || (mean > 0 && Double.isFinite(mean))) {
      return mean;
    }
    throw new BadInput(
        "method", message("surface.notPositive", family, link, point.x(), point.y()));
  }

  private DecompositionSolver solver(double[][] design) {
    SingularValueDecomposition svd =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(design));
    Require.that(
        design.length > factors && svd.getInverseConditionNumber() > 1e-12,
        "method",
        message("surface.fewPoints", design.length, factors));
    return svd.getSolver();
  }

  @Override
  public Message label() {
    return message("surface.regression", family, link, factors);
  }
}
