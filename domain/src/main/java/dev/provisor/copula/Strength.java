package dev.provisor.copula;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How strongly shocks depend on each other, as a correlation, a theta or Kendall's tau. With none,
 * they have a tau of zero.
 */
public record Strength(
    @Key(doc = "Correlation, for copula gaussian or student.") Optional<Double> correlation,
    @Key(doc = "Parameter of copula clayton, gumbel, frank or hrt.") Optional<Double> theta,
    @Key(doc = "Kendall's tau, for any copula.") Optional<Double> kendall) {
  public Strength {
    Require.that(
        Stream.of(correlation, theta, kendall).filter(Optional::isPresent).count() <= 1,
        "",
        message("copula.severalStrengths"));
  }

  boolean isGiven() {
    return correlation.isPresent() || theta.isPresent() || kendall.isPresent();
  }

  /**
   * Kendall's tau; zero if nothing is said.
   *
   * @param place what comes before the key in an error
   */
  double tau(Family family, String place) {
    String own = family.isElliptical() ? "correlation" : "theta";
    Require.that(
        (family.isElliptical() ? theta : correlation).isEmpty(),
        place + (family.isElliptical() ? "theta" : "correlation"),
        message("copula.wrongStrength", family, own));
    Optional<Double> parameter = correlation.or(() -> theta);
    parameter.ifPresent(
        value ->
            Require.between(
                value,
                family.parameter(family.leastKendall()),
                family.parameter(family.mostKendall()),
                place + own));
    kendall.ifPresent(
        tau ->
            Require.fraction(tau, family.leastKendall(), family.mostKendall(), place + "kendall"));
    return kendall.or(() -> parameter.map(family::kendall)).orElse(0.0);
  }

  /** The parameter of a family, once {@link #tau} has checked it. */
  double parameter(Family family) {
    return correlation.or(() -> theta).orElseGet(() -> family.parameter(kendall.orElse(0.0)));
  }

  Message describe(Family family) {
    return message("copula.strength", family.isElliptical(), parameter(family), tau(family, ""));
  }
}
