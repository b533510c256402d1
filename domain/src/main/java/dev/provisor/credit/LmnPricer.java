package dev.provisor.credit;

import dev.provisor.rates.Cir;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * Prices a model's CDS and bond in any state. Premiums and coupons are paid continuously; the short
 * rate, the intensity and the liquidity spread are taken as independent.
 *
 * <p>Below, P(t) is the risk-free discount factor, Q(t) the probability of survival, f(t) = -Q'(t)
 * / Q(t) the forward default rate, and L(t) = exp(-liquidity t + volatility^2 t^3 / 6) the
 * liquidity discount factor. Integrals run from today to the term T.
 */
public final class LmnPricer {
  private static final GaussIntegrator YEAR = new GaussIntegratorFactory().legendre(4, 0, 1);

  /**
   * A point of the integral over the time of default.
   *
   * @param convexity what the liquidity's variance adds to the logarithm of its discount factor
   */
  private record Node(double time, double weight, Cir.Bond survival, double convexity) {
    double riskyDiscount(double intensity, DoubleUnaryOperator discount) {
      return discount.applyAsDouble(time) * FastMath.exp(survival.logPrice(intensity));
    }

    double liquidityDiscount(double liquidity) {
      return FastMath.exp(convexity - liquidity * time);
    }
  }

  private final Lmn model;
  private final List<Node> nodes = new ArrayList<>();
  private final Node end;

  /** Integrates year by year, because curves have their kinks at whole years. */
  public LmnPricer(Lmn model) {
    this.model = model;
    for (int year = 0; year < model.term(); year++) {
      double length = Math.min(1, model.term() - year);
      for (int i = 0; i < YEAR.getNumberOfPoints(); i++) {
        nodes.add(node(model, year + length * YEAR.getPoint(i), length * YEAR.getWeight(i)));
      }
    }
    end = node(model, model.term(), 1);
  }

  /**
   * The premium, a year, at which protection is fairly priced: lossGivenDefault x integral of P Q f
   * / integral of P Q.
   *
   * @param discount the risk-free price of 1, by term
   */
  public double cdsSpread(double intensity, DoubleUnaryOperator discount) {
    double protection = 0;
    double premium = 0;
    for (Node node : nodes) {
      double annuity = node.weight() * node.riskyDiscount(intensity, discount);
      protection += annuity * node.survival().forward(intensity);
      premium += annuity;
    }
    return model.lossGivenDefault() * protection / premium;
  }

  /**
   * The price of a nominal of 1, from an issuer that has not defaulted: P Q L at T + integral of P
   * Q L (coupon + (1 - lossGivenDefault) f).
   */
  public double bond(double intensity, double liquidity, DoubleUnaryOperator discount) {
    double price = end.riskyDiscount(intensity, discount) * end.liquidityDiscount(liquidity);
    for (Node node : nodes) {
      double recovery = (1 - model.lossGivenDefault()) * node.survival().forward(intensity);
      price +=
          node.weight()
              * node.riskyDiscount(intensity, discount)
              * node.liquidityDiscount(liquidity)
              * (model.coupon() + recovery);
    }
    return price;
  }

  private static Node node(Lmn model, double time, double weight) {
    double volatility = model.liquidity().volatility();
    return new Node(
        time,
        weight,
        model.intensity().bond(time),
        volatility * volatility * time * time * time / 6);
  }
}
