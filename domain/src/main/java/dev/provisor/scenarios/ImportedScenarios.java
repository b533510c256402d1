package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Require;
import dev.provisor.market.LogPath;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Quote;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * Scenarios that were read from a file. Between two of its times, an asset's log return over cash
 * is a Brownian bridge. The variance of that bridge is the variance of the step's return across the
 * scenarios, unless the user gives a volatility.
 *
 * @param assets in the order of the table's
 */
public record ImportedScenarios(Origin origin, Content content, List<AssetTerms> assets)
    implements ScenarioSource {
  /**
   * How a study names the scenarios.
   *
   * @param keys its block of keys in JSON, which stands for the figures when a study is written out
   */
  public record Origin(String file, String keys) {}

  /** What the user adds to the prices of an asset. */
  public record AssetTerms(String name, Optional<Double> volatility, double dividendYield) {
    public AssetTerms {
      volatility.ifPresent(given -> Require.volatility(given, "volatility." + name));
      Require.fraction(dividendYield, 0, 0.5, "dividendYield." + name);
    }
  }

  /** A table and what is estimated from it, once for all the studies that use it. */
  public record Content(
      ScenarioTable table, CashAccount cash, ExcessReturns.Moments moments, Curve today) {
    public static Content of(ScenarioTable table) {
      CashAccount cash = CashAccount.of(table);
      return new Content(
          table, cash, new ExcessReturns(table, cash).moments(), Curve.of(quotes(table, cash)));
    }

    ExcessReturns returns() {
      return new ExcessReturns(table, cash);
    }

    /** From today's bonds; or else from the mean deflator, or discount, at each year end. */
    private static List<Quote> quotes(ScenarioTable table, CashAccount cash) {
      if (!table.bonds().isEmpty()) {
        return table.bonds().stream().map(bond -> new Quote(bond.term(), bond.rate())).toList();
      }
      double[] times = table.times();
      List<Quote> quotes = new ArrayList<>();
      for (int t = 1; t < times.length; t++) {
        if (t == times.length - 1 || Math.floor(times[t]) > Math.floor(times[t - 1])) {
          double price =
              table.deflator().isPresent()
                  ? StatUtils.mean(table.deflator().get()[t])
                  : cash.meanDiscount(t);
          double rate = FastMath.pow(price, -1 / times[t]) - 1;
          Require.that(
              Math.abs(rate) <= 0.5, "", message("scenarios.fileOddDeflator", times[t], rate));
          quotes.add(new Quote(times[t], rate));
        }
      }
      return quotes;
    }
  }

  /** With the volatilities and the dividend yields that the user gave for some assets, by name. */
  public static ImportedScenarios of(
      Origin origin,
      Content content,
      Map<String, Double> volatilities,
      Map<String, Double> dividendYields) {
    List<String> names = content.table.assets().stream().map(ScenarioTable.Prices::name).toList();
    requireAmong(names, volatilities.keySet(), "volatility");
    requireAmong(names, dividendYields.keySet(), "dividendYield");
    return new ImportedScenarios(
        origin,
        content,
        names.stream()
            .map(
                name ->
                    new AssetTerms(
                        name,
                        Optional.ofNullable(volatilities.get(name)),
                        dividendYields.getOrDefault(name, 0.0)))
            .toList());
  }

  @Override
  public List<AssetProfile> profiles() {
    int year = timeReaching(1);
    double length = content.table.times()[year];
    return IntStream.range(0, assets.size())
        .mapToObj(
            i ->
                new AssetProfile(
                    assets.get(i).name,
                    assets.get(i).volatility.orElseGet(() -> volatility(i, year, length)),
                    assets.get(i).dividendYield))
        .toList();
  }

  @Override
  public double[][] assetCorrelations() {
    return content.moments.correlations();
  }

  /** A file does not tell jumps from diffusion: they are in the variance of its steps. */
  @Override
  public double jumpCompensation(int asset, double beta) {
    return 0;
  }

  @Override
  public TermStructure curve() {
    return content.today.fitted();
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(content.table.count());
  }

  @Override
  public void requireYears(int years) {
    double last = content.table.horizon();
    Require.that(
        years <= last + LogPath.SAME_TIME,
        "",
        message("scenarios.fileTooShort", origin.file, last, years));
  }

  @Override
  public double nanosPerYear() {
    ScenarioTable table = content.table;
    return 40.0 * (2 + assets.size()) * (table.times().length - 1) / table.horizon();
  }

  @Override
  public Reader open(Request request) {
    requireYears(request.years());
    int last = timeReaching(request.years());
    int curves = content.table.curves();
    if (!request.terms().isEmpty() && curves <= last) {
      throw new BadInput(
          "",
          curves == 0
              ? message("scenarios.fileNoCurves", origin.file)
              : message(
                  "scenarios.fileCurvesTooShort",
                  origin.file,
                  content.table.times()[curves - 1],
                  request.years()));
    }
    return new TableScenarios(this, request, last);
  }

  @Override
  public void describe(int years, Findings.Builder findings) {
    new FileAssumptions(this, timeReaching(years)).state(findings);
  }

  /** The variance of an asset's bridge over the step that starts at a time, by its position. */
  double bridgeVariance(int asset, int step) {
    double[] times = content.table.times();
    return assets
        .get(asset)
        .volatility
        .map(given -> given * given * (times[step + 1] - times[step]))
        .orElse(content.moments.variances()[asset][step]);
  }

  private double volatility(int asset, int time, double years) {
    return Math.sqrt(content.returns().variance(asset, 0, time) / years);
  }

  /** The position of the first time that is no earlier than a year end, or else of the last. */
  private int timeReaching(int years) {
    double[] times = content.table.times();
    return IntStream.range(1, times.length)
        .filter(t -> times[t] >= years - LogPath.SAME_TIME)
        .findFirst()
        .orElse(times.length - 1);
  }

  private static void requireAmong(List<String> names, Set<String> given, String key) {
    for (String name : given) {
      Require.that(
          names.contains(name), key + "." + name, message("scenarios.fileNoSuchAsset", names));
    }
  }
}
