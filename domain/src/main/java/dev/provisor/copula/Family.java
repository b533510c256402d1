package dev.provisor.copula;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/** The families of copulas, and how the parameter of each is tied to Kendall's tau. */
public enum Family {
  GAUSSIAN,
  /** Extremes come together, in both tails. */
  STUDENT,
  /** Low values come together. */
  CLAYTON,
  /** High values come together. */
  GUMBEL,
  /** Neither tail is favoured. */
  FRANK,
  /** Heavy right tail: Clayton's survival copula, the law of (1 - U, 1 - V). */
  HRT;

  /** The largest Kendall's tau. Beyond it, the powers in the Archimedean formulas overflow. */
  private static final double STRONGEST = 0.9;

  private static final GaussIntegrator DEBYE = new GaussIntegratorFactory().legendre(48, 0, 1);

  /** Whether its parameter is a correlation. */
  public boolean isElliptical() {
    return this == GAUSSIAN || this == STUDENT;
  }

  public double leastKendall() {
    return isElliptical() || this == FRANK ? -mostKendall() : 0;
  }

  public double mostKendall() {
    return isElliptical() ? 1 : STRONGEST;
  }

  double kendall(double parameter) {
    return switch (this) {
      case GAUSSIAN, STUDENT -> 2 / Math.PI * FastMath.asin(parameter);
      case CLAYTON, HRT -> parameter / (parameter + 2);
      case GUMBEL -> 1 - 1 / parameter;
      case FRANK -> frankKendall(parameter);
    };
  }

  public double parameter(double kendall) {
    return switch (this) {
      case GAUSSIAN, STUDENT -> FastMath.sin(Math.PI / 2 * kendall);
      case CLAYTON, HRT -> 2 * kendall / (1 - kendall);
      case GUMBEL -> 1 / (1 - kendall);
      case FRANK ->
          new BrentSolver(1e-12).solve(200, theta -> frankKendall(theta) - kendall, -50, 50);
    };
  }

  /** tau = 1 - 4 (1 - D(theta)) / theta, where D is Debye's first function; a series near 0. */
  private static double frankKendall(double theta) {
    if (Math.abs(theta) < 1e-2) {
      return theta / 9 * (1 - theta * theta / 100);
    }
    double debye = DEBYE.integrate(x -> theta * x / FastMath.expm1(theta * x));
    return 1 - 4 * (1 - debye) / theta;
  }
}
