package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.ClosingCalendar;
import dev.provisor.accounting.Monitoring;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.ShortRate;
import dev.provisor.rates.Vasicek;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.scenarios.ScenarioSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What a PDD study simulates, and how: all of its keys but those that say when to stop. */
public record PddModel(
    @Key(doc = "Fixes the random numbers.", orElse = "1") long seed,
    @Key(doc = "Years at which figures are wanted.", orElse = "[1]") List<Integer> horizons,
    @Key(doc = "Model of the short rate.", orElse = "{}", unless = "economy") ShortRate rates,
    @Key(doc = "The equity lines and their correlations.") Portfolio portfolio,
    @Key(doc = "The impairment rule.", orElse = "{}") Rule rule,
    @Key(doc = "The numerical method.", orElse = "{}") Method method,
    @Key(doc = "How charges are discounted; the first year never is.", orElse = "\"initial-rate\"")
        Discounting discounting,
    @Key(doc = "Rates and assets for the lines to follow: their models, or a file of scenarios.")
        @FromFile(FromFile.Layout.SCENARIOS)
        Optional<ScenarioSource> economy,
    @Embedded ClosingCalendar calendar) {
  /** The steps a year of a rate that is drawn path by path, with no economy around it. */
  static final int RATE_STEPS = 4;

  /** The default of key rates. */
  private static final ShortRate USUAL_RATES = new Vasicek(0.02, 0.025, 0.2, 0.01);

  private static final int MOST_YEARS = 150;

  public PddModel {
    Require.size(horizons, 1, MOST_YEARS, "horizons");
    horizons.forEach(horizon -> Require.between(horizon, 1, MOST_YEARS, "horizons"));
    Require.distinct(horizons, "horizons");
    horizons = horizons.stream().sorted().toList();
    if (calendar.date().isEmpty()) {
      method.requireHonours(rule.trigger().monitoring());
    } else {
      Require.that(
          method.suitsAnyModel(),
          "method.name",
          message("impairment.methodBesideDate", method.name()));
    }
    DatedLines.check(portfolio.lines(), rule, calendar);
    if (economy.isPresent()) {
      Require.that(rates.equals(USUAL_RATES), "rates", message("impairment.ratesBesideEconomy"));
      Require.that(
          method.suitsAnyModel(),
          "method.name",
          message("impairment.methodBesideEconomy", method.name()));
      Require.that(
          method.stepsPerYear().isEmpty(),
          "method.stepsPerYear",
          message("impairment.stepsBesideEconomy"));
    } else if (rates instanceof GaussianRate gaussian) {
      Require.that(
          !method.isEuler() || gaussian.speed() <= method.stepsPerYear().orElseThrow(),
          "method.stepsPerYear",
          message("impairment.eulerOvershoots"));
    } else {
      Require.that(
          method.suitsAnyModel(),
          "rates.model",
          message("impairment.needsGaussianRate", Names.of(rates.getClass()), method.name()));
    }
    if (economy.isPresent()
        || calendar.date().isPresent()
        || method.name() == Method.Name.PATHWISE
        || !(rates instanceof GaussianRate)) {
      int years = yearsDrawn(calendar, horizons.get(horizons.size() - 1));
      try {
        source(economy, rates, method).requireYears(years);
      } catch (BadInput error) {
        throw economy.isPresent()
            ? error.under("economy")
            : error.key().startsWith("rates") ? error : error.under("method");
      }
    }
    new LineModels(portfolio, economy.map(ScenarioSource::profiles).orElse(List.of())).check();
    Require.that(
        method.name() != Method.Name.ANALYTIC || horizons.equals(List.of(1)),
        "horizons",
        message("impairment.analyticHorizons", horizons));
  }

  /** Lognormal lines under a short rate, with no economy. */
  public PddModel(
      long seed,
      List<Integer> horizons,
      ShortRate rates,
      Portfolio portfolio,
      Rule rule,
      Method method,
      Discounting discounting) {
    this(
        seed,
        horizons,
        rates,
        portfolio,
        rule,
        method,
        discounting,
        Optional.empty(),
        ClosingCalendar.UNDATED);
  }

  /** The economy, or else one that has the short rate alone. */
  public ScenarioSource source() {
    return source(economy, rates, method);
  }

  public LineModels lineModels() {
    return new LineModels(portfolio, economy.map(ScenarioSource::profiles).orElse(List.of()));
  }

  /** Refuses, for the kinds that stand on the fast estimator's own models, any other. */
  public void requireLognormal() {
    Require.that(economy.isEmpty(), "economy", message("impairment.kindTakesNoEconomy"));
    Require.that(calendar.date().isEmpty(), "date", message("impairment.kindTakesNoDate"));
    Require.that(
        rates instanceof GaussianRate,
        "rates.model",
        message("impairment.kindNeedsGaussianRate", Names.of(rates.getClass())));
  }

  private static ScenarioSource source(
      Optional<ScenarioSource> economy, ShortRate rates, Method method) {
    int steps = method.stepsPerYear().orElse(RATE_STEPS);
    return economy.orElseGet(
        () ->
            MarketModel.gaussian(rates, Optional.empty(), List.of(), new double[][] {{1}}, steps));
  }

  public int years() {
    return horizons.get(horizons.size() - 1);
  }

  public PddModel withSeed(long other) {
    return new PddModel(
        other, horizons, rates, portfolio, rule, method, discounting, economy, calendar);
  }

  public PddModel with(Portfolio other) {
    return new PddModel(seed, horizons, rates, other, rule, method, discounting, economy, calendar);
  }

  public PddModel with(Method other) {
    return new PddModel(
        seed, horizons, rates, portfolio, rule, other, discounting, economy, calendar);
  }

  /** Whether the first closing's window has had its first look, so that past prices count. */
  public boolean isWindowOpen() {
    Monitoring monitoring = rule.trigger().monitoring();
    return calendar
        .date()
        .filter(
            day -> !day.isBefore(ClosingCalendar.looks(calendar.firstClosing(), monitoring).get(0)))
        .isPresent();
  }

  /** Gives the highest price so far in the first closing's window, today's included; 0 if none. */
  public ToDoubleFunction<Line> highSoFar() {
    boolean open = isWindowOpen();
    boolean today = periods().get(0).countsStart();
    return line -> Math.max(open ? line.past().high().orElse(0.0) : 0, today ? line.price() : 0);
  }

  List<ClosingPeriod> periods() {
    return ClosingPeriod.of(calendar, years(), rule.trigger().monitoring());
  }

  /** The whole years of scenario that reach the last closing. */
  int yearsDrawn() {
    return yearsDrawn(calendar, years());
  }

  private static int yearsDrawn(ClosingCalendar calendar, int years) {
    if (calendar.date().isEmpty()) {
      return years;
    }
    List<LocalDate> closings = calendar.closings(years);
    LocalDate last = ClosingCalendar.lastWeekday(closings.get(closings.size() - 1));
    return Math.max(1, (int) Math.ceil(calendar.time(last)));
  }
}
