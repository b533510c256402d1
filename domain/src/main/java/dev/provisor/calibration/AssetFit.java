package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.market.AssetModel;
import dev.provisor.market.Black;
import dev.provisor.market.BlackScholes;
import dev.provisor.market.BlackScholesTerm;
import dev.provisor.market.Heston;
import dev.provisor.market.ImpliedVolatility;
import dev.provisor.market.Merton;
import dev.provisor.rates.PiecewiseVolatility.Period;
import dev.provisor.rates.RateModel;
import dev.provisor.scenarios.Asset;
import dev.provisor.study.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/**
 * The model of an asset, fitted to implied volatilities. A quote is the volatility of the forward
 * price, which moves with the rates too: the asset gets only what the rates leave.
 */
final class AssetFit {
  /** A model that is this close to a quote, in volatility, has reached it. */
  private static final double REACHED = 1e-4;

  /** A quote, on a forward price of 1. */
  private record Option(double expiry, double strike, double volatility) {}

  private final AssetOptions quotes;
  private final double correlation;
  private final List<Option> options;
  private final RateVariance rates;
  private final Optional<Fit> fit;
  private final AssetModel model;

  AssetFit(AssetOptions quotes, RateModel rateModel, double correlation) {
    this.quotes = quotes;
    this.correlation = correlation;
    options =
        quotes.all().stream()
            .map(q -> new Option(q.expiry(), quotes.forwardMoneyness(q, rateModel), q.volatility()))
            .toList();
    rates = new RateVariance(rateModel, options.stream().mapToDouble(Option::expiry).toArray());
    fit =
        switch (quotes.model()) {
          case BLACK_SCHOLES -> Optional.empty();
          case HESTON -> Optional.of(leastSquares(hestonParameters(), AssetFit::heston));
          case MERTON -> Optional.of(leastSquares(mertonParameters(), AssetFit::merton));
        };
    model =
        fit.map(found -> Arrays.stream(found.values()).map(InlineBlock::printed).toArray())
            .map(v -> quotes.model() == AssetOptions.Model.HESTON ? heston(v) : merton(v))
            .orElseGet(this::bootstrap);
  }

  Asset asset() {
    return Asset.of(quotes.index(), model);
  }

  void show(CalibrationReport report) {
    String name = quotes.name();
    report.add(name, fit.orElseGet(this::bootstrapped));
    for (Option option : options) {
      report.quote(
          name,
          message("calibration.optionTerms", option.expiry, option.strike),
          option.volatility,
          implied(model, option));
    }
    double longest = options.stream().mapToDouble(Option::expiry).max().orElseThrow();
    report
        .findings()
        .assume(
            message(
                "calibration.assetFit",
                name,
                quotes.model(),
                correlation,
                longest,
                Math.sqrt(rates.alone(longest) / longest)));
    if (quotes.all().stream().anyMatch(quote -> quote.moneyness().isPresent())) {
      report.findings().assume(message("calibration.moneynessOf", name, quotes.moneynessOf()));
    }
    warnOfQuotesOutOfReach(report.findings());
  }

  private Fit bootstrapped() {
    return Fit.withoutErrors(
        model instanceof BlackScholesTerm term
            ? Fit.byPeriod(term.volatilities())
            : Map.of("volatility", model.volatility()));
  }

  private void warnOfQuotesOutOfReach(Findings.Builder findings) {
    for (Option option : atTheMoney()) {
      double alone = Math.sqrt(rates.alone(option.expiry) / option.expiry);
      double found = implied(model, option);
      if (found <= option.volatility + REACHED) {
        continue;
      }
      if (alone > option.volatility) {
        findings.warn(
            message(
                "calibration.ratesExceedQuote",
                quotes.name(),
                option.expiry,
                option.volatility,
                alone,
                found));
      } else if (fit.isEmpty()) {
        findings.warn(
            message(
                "calibration.noVarianceLeft",
                quotes.name(),
                option.expiry,
                option.volatility,
                found));
      }
    }
  }

  /** For each expiry in turn, the quote whose strike is nearest the forward price. */
  private List<Option> atTheMoney() {
    return options.stream()
        .map(Option::expiry)
        .distinct()
        .sorted()
        .map(
            expiry ->
                options.stream()
                    .filter(option -> option.expiry == expiry)
                    .min(Comparator.comparingDouble(o -> Math.abs(FastMath.log(o.strike))))
                    .orElseThrow())
        .toList();
  }

  /**
   * Each period's volatility s solves length s^2 + slope s = the variance that is left for it. With
   * no solution, it is the one that comes nearest.
   */
  private AssetModel bootstrap() {
    List<Period> periods = new ArrayList<>();
    double start = 0;
    for (Option option : atTheMoney()) {
      double length = option.expiry - start;
      periods.add(new Period(option.expiry, 1));
      double atOne = variance(periods);
      periods.set(periods.size() - 1, new Period(option.expiry, 0));
      double atZero = variance(periods);
      double slope = atOne - atZero - length;
      double left = option.volatility * option.volatility * option.expiry - atZero;
      double root = Math.sqrt(Math.max(0, slope * slope + 4 * length * left));
      double volatility = Math.max(0, (root - slope) / (2 * length));
      periods.set(periods.size() - 1, new Period(option.expiry, InlineBlock.printed(volatility)));
      start = option.expiry;
    }
    return periods.size() == 1
        ? new BlackScholes(periods.get(0).volatility())
        : new BlackScholesTerm(periods);
  }

  /** That of the log of the forward price, at the end of the last period. */
  private double variance(List<Period> periods) {
    double expiry = periods.get(periods.size() - 1).until();
    AssetModel tried = new BlackScholesTerm(periods);
    return tried.logVariance(expiry) * expiry + rates.added(tried, correlation, expiry);
  }

  private Fit leastSquares(List<BoundedParameter> parameters, Function<double[], AssetModel> of) {
    Fit.Terms errors =
        values -> {
          AssetModel tried = of.apply(values);
          return options.stream().mapToDouble(o -> implied(tried, o) - o.volatility).toArray();
        };
    double[] start = parameters.stream().mapToDouble(BoundedParameter::start).toArray();
    return Fit.leastSquaresAt(
        parameters, LevenbergMarquardt.minimum(parameters, start, errors), errors);
  }

  private double implied(AssetModel tried, Option option) {
    double expiry = option.expiry;
    double added = rates.added(tried, correlation, expiry);
    if (tried instanceof BlackScholes || tried instanceof BlackScholesTerm) {
      return Math.sqrt(Math.max(0, tried.logVariance(expiry) + added / expiry));
    }
    // Heston's formula cannot take a variance away, so that comes off the implied variance.
    double priced = tried instanceof Heston ? Math.max(0, added) : added;
    Black diffusion = new Black(1, tried.volatility() * tried.volatility() * expiry + priced);
    double call = tried.put(diffusion, option.strike, expiry) + 1 - option.strike;
    double volatility = ImpliedVolatility.black(call, 1, option.strike, expiry).orElse(0);
    return Math.sqrt(Math.max(0, volatility * volatility + (added - priced) / expiry));
  }

  private List<BoundedParameter> hestonParameters() {
    double first = atTheMoney().get(0).volatility;
    return List.of(
        new BoundedParameter("variance", first * first, 1e-5, 4),
        new BoundedParameter("meanVariance", first * first, 1e-5, 4),
        new BoundedParameter("speed", 1, 0.01, 20),
        new BoundedParameter("volatilityOfVariance", 0.4, 0.001, 3),
        new BoundedParameter("correlation", -0.5, -0.99, 0.99));
  }

  private List<BoundedParameter> mertonParameters() {
    return List.of(
        new BoundedParameter("volatility", 0.7 * atTheMoney().get(0).volatility, 0.001, 2),
        new BoundedParameter("jumpIntensity", 0.3, 0.001, 10),
        new BoundedParameter("jumpMean", -0.15, -2, 1),
        new BoundedParameter("jumpDeviation", 0.15, 0.001, 1));
  }

  private static AssetModel heston(double[] values) {
    return new Heston(values[0], values[1], values[2], values[3], values[4]);
  }

  private static AssetModel merton(double[] values) {
    return new Merton(values[0], values[1], values[2], values[3]);
  }
}
