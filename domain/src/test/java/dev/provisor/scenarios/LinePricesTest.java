package dev.provisor.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.accounting.Monitoring;
import dev.provisor.market.AssetModel;
import dev.provisor.market.BlackScholes;
import dev.provisor.market.BlackScholesTerm;
import dev.provisor.market.Heston;
import dev.provisor.market.LogPath;
import dev.provisor.market.Merton;
import dev.provisor.market.RegimeSwitching;
import dev.provisor.random.Seed;
import dev.provisor.rates.PiecewiseVolatility.Period;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Draws;
import dev.provisor.stats.Gaussian;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LinePricesTest {
  private static final Vasicek RATES = new Vasicek(0.02, 0.03, 0.2, 0.02);
  private static final Merton MERTON = new Merton(0.15, 3, -0.15, 0.1);

  private static final BlackScholesTerm TERM =
      new BlackScholesTerm(List.of(new Period(0.1, 0.6), new Period(0.6, 0.1), new Period(2, 0.3)));

  static Stream<AssetModel> models() {
    return Stream.of(
        new BlackScholes(0.3),
        TERM,
        MERTON,
        new Heston(0.09, 0.06, 1, 0.8, -0.7),
        new RegimeSwitching(0.1, 0.4, 0.1, 0.2, 0, Optional.of(0.8), 12));
  }

  @ParameterizedTest
  @MethodSource("models")
  void discountedPricesKeepTheirMeanUnderAnyBeta(AssetModel model) {
    LinePrices prices =
        prices(
            model,
            RATES,
            ObservationWindow.yearly(1, Monitoring.DAILY),
            line(1.8, 0.1),
            line(-0.7, 0));
    Draws draws = new Draws();
    for (int number = 0; number < 40_000; number++) {
      double discount = prices.start(number).discount(1);
      prices.advance();
      draws.add("levered", discount * prices.price(0));
      draws.add("short", discount * prices.price(1));
    }
    draws.assertMean("levered", 1);
    draws.assertMean("short", 1);
  }

  /** The first window ends inside a step, and after a change of volatility in that step. */
  @Test
  void aTermStructureGivesEachDateItsVariance() {
    List<ObservationWindow> windows =
        List.of(
            new ObservationWindow(0, 0.15, new double[0]),
            new ObservationWindow(0.2, 1, new double[0]));
    LinePrices prices = prices(TERM, Vasicek.constant(0), windows, line(1, 0));
    double[] variances = {0.036 + 0.0005, 0.036 + 0.005 + 0.036};
    Draws draws = new Draws();
    for (int number = 0; number < 20_000; number++) {
      prices.start(number);
      for (double variance : variances) {
        prices.advance();
        draws.add("at" + variance, Math.pow(Math.log(prices.price(0)) + variance / 2, 2));
      }
    }
    for (double variance : variances) {
      draws.assertMean("at" + variance, variance);
    }
  }

  /** With no drift, P(max over a window from 0 > b) = 2 P(end > b). It ends between two steps. */
  @Test
  void theHighOfAWindowFollowsTheReflectionPrinciple() {
    LineDynamics driftless = new LineDynamics(1, 0, 1, 0.4, 0, 0.125, false);
    LinePrices prices =
        prices(
            new BlackScholes(0.3),
            Vasicek.constant(0),
            List.of(new ObservationWindow(0, 0.64, new double[0])),
            driftless);
    Draws draws = new Draws();
    for (int number = 0; number < 40_000; number++) {
      prices.start(number);
      prices.advance();
      draws.add("above", prices.high(0) > Math.exp(0.3) ? 1 : 0);
    }
    draws.assertMean("above", 2 * Gaussian.cdf(-0.3 / (0.5 * 0.8)));
  }

  @ParameterizedTest
  @EnumSource
  void theQuickHighIsOnTheSameSideOfALevelAsTheTrueOne(Monitoring monitoring) {
    LinePrices prices =
        prices(MERTON, RATES, ObservationWindow.yearly(2, monitoring), line(1.2, 0.2));
    for (int number = 0; number < 2000; number++) {
      prices.start(number);
      prices.advance();
      prices.advance();
      assertThat(prices.highAgainst(0, 0.9) > 0.9).isEqualTo(prices.high(0) > 0.9);
      assertThat(prices.high(0)).isGreaterThanOrEqualTo(prices.price(0) * (1 - 1e-12));
    }
  }

  @Test
  void curvesAreInterpolatedBetweenAndBeyondTheirTerms() {
    Scenario scenario =
        economy(MERTON, Vasicek.constant(0.03))
            .open(new ScenarioSource.Request(new Seed(1), 2, List.of(1.0, 5.0), false))
            .scenario(0);
    for (double term : new double[] {0.5, 1, 3, 9}) {
      assertThat(scenario.zeroCoupon(1.5, term)).isCloseTo(Math.exp(-0.03 * term), within(1e-12));
    }
    assertThat(scenario.deflator(1.5)).isCloseTo(Math.exp(-0.045), within(1e-12));
    assertThat(scenario.priceIndex(2)).isEqualTo(1);
  }

  /** The search for a high skips a range of looks on the strength of this bound. */
  @Test
  void noLookStandsHigherAboveItsChordThanItsRangeSays() {
    DoubleSupplier normals = new Seed(1).normals(false);
    for (int number = 0; number < 300; number++) {
      LogPath path = new LogPath();
      double[] rates = new double[24];
      for (int knot = 1; knot < rates.length; knot++) {
        double length = knot % 5 == 0 ? 0.03 : 0.01;
        path.diffuse(
            path.time(knot - 1) + length, normals.getAsDouble(), Math.abs(normals.getAsDouble()));
        rates[knot] = rates[knot - 1] + normals.getAsDouble();
      }
      // Each term of the return in turn, with either sign.
      for (LineReturn line :
          List.of(
              new LineReturn(3, 1, 0, 0, 0),
              new LineReturn(0, 0, 2, 0, 0),
              new LineReturn(0, 0, -2, 0, 0),
              new LineReturn(0, 0, 0, -1, 0))) {
        double bound = LookRange.between(LookRange.EMPTY, path, rates, 0, 23).mostAboveChord(line);
        for (int knot = 1; knot < 23; knot++) {
          double chord = line.at(path, 23, rates[23], 0) * path.time(knot) / path.time(23);
          assertThat(line.at(path, knot, rates[knot], 0) - chord).isLessThan(bound + 1e-12);
        }
      }
    }
  }

  /** Spitzer's identity: the mean high of a random walk is the sum of E[max(0, S(k))] / k. */
  @Test
  void theHighOfTheLooksHasTheMeanOfARandomWalksMaximum() {
    LinePrices prices =
        prices(
            new BlackScholes(0.3),
            Vasicek.constant(0),
            ObservationWindow.yearly(1, Monitoring.WEEKLY),
            new LineDynamics(1, 0, 1, 0.4, 0, 0.125, false));
    Draws draws = new Draws();
    for (int number = 0; number < 40_000; number++) {
      prices.start(number);
      prices.advance();
      draws.add("overTheEnd", Math.log(prices.high(0) / prices.price(0)));
    }
    double weekly = 0.5 / Math.sqrt(2 * Math.PI * 52);
    draws.assertMean(
        "overTheEnd", IntStream.range(1, 26).mapToDouble(k -> weekly / Math.sqrt(k)).sum());
  }

  private static LineDynamics line(double beta, double ownVolatility) {
    return new LineDynamics(1, 0, beta, ownVolatility, 0, 0, true);
  }

  private static MarketModel economy(AssetModel model, Vasicek rates) {
    return MarketModel.gaussian(
        rates,
        Optional.empty(),
        List.of(Asset.of("equity", model)),
        new double[][] {{1, 0.3}, {0.3, 1}},
        1);
  }

  private static LinePrices prices(
      AssetModel model, Vasicek rates, List<ObservationWindow> windows, LineDynamics... lines) {
    ScenarioSource.Request request = new ScenarioSource.Request(new Seed(1), 2, List.of(), false);
    return new LinePrices(
        economy(model, rates), request, windows, List.of(lines), OwnShocks.independent(1));
  }
}
