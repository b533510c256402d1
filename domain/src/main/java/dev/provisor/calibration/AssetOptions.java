package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.TermStructure;
import dev.provisor.scenarios.Asset;
import dev.provisor.scenarios.Economy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** The implied volatilities of the options on an index, and the model to fit to them. */
public record AssetOptions(
    @Key(doc = "Name of the asset, and of its column.") String name,
    @Key(
            doc = "Model to fit. Black-Scholes gets a volatility by period.",
            orElse = "\"black-scholes\"")
        Model model,
    @Key(doc = "Price today, in the unit of the strikes. 100 if absent.") Optional<Double> initial,
    @Key(doc = "Dividend or rental yield, paid continuously.", orElse = "0") double dividendYield,
    @Key(doc = "Correlation of its shock with that of the rates. 0, unless histories give it.")
        Optional<Double> rateCorrelation,
    @Key(doc = "The price of which a moneyness is a multiple.", orElse = "\"forward\"")
        Reference moneynessOf,
    @Key(
            doc = "Implied volatilities, or a file that holds their list or their grid.",
            orElse = "[]")
        @FromFile(FromFile.Layout.QUOTES)
        List<Quote> volatilities,
    @Key(doc = "Implied volatilities, as a grid of expiry by moneyness.") Optional<Grid> grid) {
  private static final double USUAL_PRICE = 100;
  private static final double SOONEST = 0.01;
  private static final double LONGEST = 100;
  private static final double LOWEST_STRIKE = 0.05;
  private static final double HIGHEST_STRIKE = 10;

  public enum Model {
    BLACK_SCHOLES(1),
    HESTON(5),
    MERTON(4);

    private final int parameters;

    Model(int parameters) {
      this.parameters = parameters;
    }
  }

  public enum Reference {
    FORWARD,
    SPOT
  }

  /** An option is struck at the forward price, unless it has a strike or a moneyness. */
  public record Quote(
      @Key(
              doc = "Exercise date, in years or as 6M or 10Y.",
              unit = Key.Unit.YEARS,
              headers = {"expiries", "maturity", "maturité", "échéance", "term", "tenor"})
          double expiry,
      @Key(doc = "Strike, as a price.") Optional<Double> strike,
      @Key(doc = "Strike, as a multiple: 0.9 for 90%.") Optional<Double> moneyness,
      @Key(
              doc = "Black-Scholes implied volatility.",
              usualMost = 2,
              headers = {"vol", "implied volatility", "implied vol", "volatilité"})
          double volatility) {
    public Quote {
      Require.between(expiry, SOONEST, LONGEST, "expiry");
      strike.ifPresent(price -> Require.positive(price, "strike"));
      moneyness.ifPresent(share -> checkMoneyness(share, "moneyness"));
      Require.that(
          strike.isEmpty() || moneyness.isEmpty(),
          "moneyness",
          message("calibration.strikeAndMoneyness"));
      checkVolatility(volatility, "volatility");
    }
  }

  /** Implied volatilities by expiry and moneyness, written in the study. */
  public record Grid(
      @Key(doc = "Exercise date of each row, in years or as 6M or 10Y.", unit = Key.Unit.YEARS)
          List<Double> expiries,
      @Key(doc = "Strike of each column, as a multiple: 0.9 for 90%.", orElse = "[1]")
          List<Double> moneyness,
      @Key(doc = "A row for each expiry, with a volatility for each moneyness.")
          List<List<Double>> quotes) {
    public Grid {
      Require.distinct(expiries, "expiries");
      Require.distinct(moneyness, "moneyness");
      Require.size(quotes, expiries.size(), expiries.size(), "quotes");
      for (int row = 0; row < quotes.size(); row++) {
        Require.between(expiries.get(row), SOONEST, LONGEST, "expiries." + row);
        Require.size(quotes.get(row), moneyness.size(), moneyness.size(), "quotes." + row);
        for (int column = 0; column < moneyness.size(); column++) {
          checkMoneyness(moneyness.get(column), "moneyness." + column);
          checkVolatility(quotes.get(row).get(column), "quotes." + row + "." + column);
        }
      }
    }

    private List<Quote> cells() {
      List<Quote> cells = new ArrayList<>();
      for (int row = 0; row < quotes.size(); row++) {
        for (int column = 0; column < moneyness.size(); column++) {
          cells.add(
              new Quote(
                  expiries.get(row),
                  Optional.empty(),
                  Optional.of(moneyness.get(column)),
                  quotes.get(row).get(column)));
        }
      }
      return cells;
    }
  }

  public AssetOptions {
    Economy.checkFree(index(name, initial, dividendYield).name(), "name");
    rateCorrelation.ifPresent(value -> Require.fraction(value, -1, 1, "rateCorrelation"));
    Require.size(all(volatilities, grid), model.parameters, 1000, "volatilities");
    for (int i = 0; i < volatilities.size(); i++) {
      Optional<Double> strike = volatilities.get(i).strike();
      if (strike.isPresent()) {
        Require.that(initial.isPresent(), "initial", message("calibration.strikesNeedPrice"));
        double share = strike.get() / initial.orElseThrow();
        Require.that(
            share >= LOWEST_STRIKE && share <= HIGHEST_STRIKE,
            "volatilities." + i + ".strike",
            message("calibration.farStrike", strike.get(), initial.orElseThrow()));
      }
    }
  }

  /** The list, then the grid row by row. */
  List<Quote> all() {
    return all(volatilities, grid);
  }

  Asset.Index index() {
    return index(name, initial, dividendYield);
  }

  /** The strike of a quote over the forward price. */
  double forwardMoneyness(Quote quote, TermStructure curve) {
    double spotOverForward =
        curve.discount(quote.expiry()) * FastMath.exp(dividendYield * quote.expiry());
    return quote
        .strike()
        .map(strike -> strike / index().initial() * spotOverForward)
        .or(
            () ->
                quote
                    .moneyness()
                    .map(share -> moneynessOf == Reference.SPOT ? share * spotOverForward : share))
        .orElse(1.0);
  }

  private static Asset.Index index(String name, Optional<Double> initial, double dividendYield) {
    return new Asset.Index(
        name, initial.orElse(USUAL_PRICE), dividendYield, Optional.empty(), Optional.empty());
  }

  private static List<Quote> all(List<Quote> listed, Optional<Grid> grid) {
    return Stream.concat(listed.stream(), grid.stream().flatMap(g -> g.cells().stream())).toList();
  }

  private static void checkMoneyness(double share, String key) {
    Require.fraction(share, LOWEST_STRIKE, HIGHEST_STRIKE, key);
  }

  private static void checkVolatility(double volatility, String key) {
    Require.fraction(volatility, 0.001, 2, key);
  }
}
