package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.copula.Copula;
import dev.provisor.market.LogPath;
import dev.provisor.rates.RateModel;
import dev.provisor.rates.RatePath;
import dev.provisor.rates.Swap;
import dev.provisor.rates.SwaptionModel;
import dev.provisor.scenarios.RowLayout.Role;
import dev.provisor.scenarios.RowLayout.Series;
import dev.provisor.text.Message;
import dev.provisor.validation.Check;
import dev.provisor.validation.Check.Test;
import dev.provisor.validation.PriceColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** The short rate, the deflator and the zero-coupon curve. */
final class RateRisk implements RiskFactor {
  /** The swaption that is repriced runs this many years; its first year is the caplet. */
  private static final int TENOR = 5;

  /** The zero-coupon bond that is drawn is the one nearest this term. */
  private static final int BENCHMARK = 10;

  /** Options are repriced while the logarithm of the deflator has at most this variance. */
  private static final double WILD = 1;

  private final Economy economy;
  private final RatePath path;
  private final Optional<StatePrices> statePrices;
  private final Series shortRate;
  private final Series discount;
  private final Optional<Series> deflator;
  private final TreeMap<Double, Series> bonds = new TreeMap<>();
  private final LogPath shockPath = new LogPath();
  private final double[] shocks;
  private final double[] integrals;
  private final double length;
  private final double rootLength;
  private int step;
  private double logDensity;

  /** If {@code validated}, the rows also hold the bonds that its checks need. */
  RateRisk(Economy economy, Overlay overlay, Copula copula, RowLayout layout, boolean validated) {
    this.economy = economy;
    path = overlay.rates(economy);
    integrals = new double[economy.steps() + 1];
    shocks = new double[integrals.length];
    length = economy.stepLength();
    rootLength = Math.sqrt(length);
    statePrices = StatePrices.of(economy, copula);
    shortRate = layout.drawn("shortRate", Role.RATE, path::rate);
    deflator =
        statePrices.map(
            tied ->
                layout.drawnFromLog("deflator", Role.FACTOR, () -> logDensity - path.integral()));
    discount =
        economy.isRealWorld()
            ? layout.written("discount", Role.FACTOR, path::deflator)
            : deflator.orElseThrow();
    Optional<Double> benchmark =
        economy.terms().stream().min(Comparator.comparing(t -> Math.abs(t - BENCHMARK)));
    for (double term : economy.terms()) {
      String name = RowLayout.bondName(term);
      DoubleSupplier price = path.bond(term);
      bonds.put(
          term,
          benchmark.equals(Optional.of(term))
              ? layout.drawn(name, Role.PRICE, price)
              : layout.written(name, Role.PRICE, price));
    }
    if (validated && economy.rates() instanceof SwaptionModel) {
      for (int term = 1; term <= TENOR; term++) {
        bonds.computeIfAbsent((double) term, t -> layout.hidden(Role.PRICE, path.bond(t)));
      }
    }
  }

  @Override
  public void restart() {
    path.restart();

    step = 0;
    logDensity = 0;
  }

  @Override
  public void advance(Innovations innovations) {
    innovations.advance(path, 0);
    integrals[++step] = path.integral();
    shocks[step] = innovations.shock(0);
    if (statePrices.isPresent()) {
      logDensity += statePrices.get().logStep(innovations);
    }
  }

  @Override
  public List<Check> checks(int year) {
    RateModel model = economy.rates();
    List<Check> checks = new ArrayList<>();
    if (model.hasMoments() && economy.hasConstantPrice(Economy.RATES)) {
      RateModel.Moments law = model.moments(year, economy.riskPrice(Economy.RATES));
      checks.addAll(Check.moments(verbatim("shortRate"), year, law, shortRate::in));
    }
    if (model instanceof SwaptionModel priced
        && priced.integralVariance(year) > 0
        && canPriceOptions(year)) {
      checks.addAll(payerOption(message("scenarios.caplet"), priced, year, 1));
      checks.addAll(payerOption(message("scenarios.swaption", TENOR), priced, year, TENOR));
    }
    return checks;
  }

  /** That a payment's deflated mean is its price today; nothing, if there is no deflator. */
  List<Check> price(
      Test test, Message subject, int year, double price, ToDoubleFunction<double[]> payment) {
    return deflator.stream()
        .map(
            d ->
                new Check(
                    test, subject, year, price, row -> d.in(row) * payment.applyAsDouble(row)))
        .toList();
  }

  /**
   * No interval holds for an option whose value rests on a few huge deflators. A rate that is
   * bounded below keeps its own part of them tame.
   */
  boolean canPriceOptions(double year) {
    double variance = statePrices.map(density -> density.variance(economy, year)).orElse(0.0);
    if (economy.rates() instanceof SwaptionModel model) {
      variance += model.integralVariance(year);
    }
    return variance <= WILD;
  }

  /** The integral of the short rate over the last step. */
  double stepIntegral() {
    return integrals[step] - integrals[step - 1];
  }

  /** The integral of the short rate from today to each row. */
  double[] integrals() {
    return integrals;
  }

  /** As {@link Scenario#rateShocks}. Few readers need it, so it is built when asked for. */
  LogPath shocks() {
    shockPath.restart();
    for (int k = 1; k <= step; k++) {
      shockPath.diffuse(k * length, rootLength * shocks[k] - length / 2, length);
    }
    return shockPath;
  }

  double zeroCoupon(double term) {
    return path.zeroCoupon(term);
  }

  DoubleSupplier bond(double term) {
    return path.bond(term);
  }

  /** The inverse of the cash account. */
  Series discount() {
    return discount;
  }

  Optional<Series> deflator() {
    return deflator;
  }

  /** The column of each zero-coupon price, by term, in a new map. */
  NavigableMap<Double, Integer> bondColumns() {
    NavigableMap<Double, Integer> columns = new TreeMap<>();
    bonds.forEach((term, series) -> columns.put(term, series.index()));
    return columns;
  }

  /** Today's price of the option to pay a fixed rate, if the scenarios can be tested against it. */
  Optional<Double> payerPrice(Swap swap, double strike) {
    return economy.rates() instanceof SwaptionModel model && canPriceOptions(swap.start())
        ? Optional.of(model.payerOption(swap, strike))
        : Optional.empty();
  }

  private List<Check> payerOption(Message subject, SwaptionModel model, int year, int tenor) {
    Swap swap = new Swap(year, 1, tenor);
    double strike = swap.rate(model);
    ToDoubleFunction<double[]> value = PriceColumns.payerSwap(bondColumns(), swap, strike);
    ToDoubleFunction<double[]> payment = row -> Math.max(0, value.applyAsDouble(row));
    return price(Test.OPTION, subject, year, swap.payerOption(model, strike), payment);
  }
}
