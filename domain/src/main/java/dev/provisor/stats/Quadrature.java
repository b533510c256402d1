package dev.provisor.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre integration, with twelve points in each panel. */
public final class Quadrature {
  private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(12);

  private Quadrature() {}

  /** The integral of a smooth function, over panels of equal width. No panel gives 0. */
  public static double integral(DoubleUnaryOperator function, double from, double to, int panels) {
    double half = (to - from) / panels / 2;
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      double centre = from + (2 * panel + 1) * half;
      sum += half * NODES.integrate(x -> function.applyAsDouble(centre + half * x));
    }
    return sum;
  }
}
