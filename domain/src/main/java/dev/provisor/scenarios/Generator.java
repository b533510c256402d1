package dev.provisor.scenarios;

import dev.provisor.credit.Credit;
import dev.provisor.credit.Lmn;
import dev.provisor.credit.MeanReverting;
import dev.provisor.random.Sampling;
import dev.provisor.rates.RateModel;
import dev.provisor.rates.Swap;
import dev.provisor.scenarios.RowLayout.Role;
import dev.provisor.study.Batch;
import dev.provisor.study.Schedule;
import dev.provisor.validation.Check;
import dev.provisor.validation.Martingales;
import dev.provisor.validation.ModelPrices;
import dev.provisor.validation.PriceColumns;
import dev.provisor.validation.Quotes;
import dev.provisor.validation.Repricings;
import dev.provisor.validation.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Draws the scenarios of an economy, for one thread. */
final class Generator {
  /** With the horizon, the years at which moments and options are tested. */
  private static final List<Integer> TESTED = List.of(1, 2, 5, 10, 20, 30, 40, 50, 75, 100);

  private final Economy economy;
  private final Overlay overlay;
  private final Innovations innovations;
  private final RowLayout layout = new RowLayout();
  private final RateRisk rates;
  private final RiskFactor[] risks;
  private final List<AssetRisk> assets;
  private final List<RowLayout.Series> assetPrices;
  private final List<Double> curveTerms;
  private final List<RowLayout.Series> curve;
  private final Scenario scenario;

  private Generator(Economy economy, boolean validated, Overlay overlay, List<Double> curveTerms) {
    this.overlay = overlay;
    this.curveTerms = curveTerms;
    this.economy = economy;
    innovations = new Innovations(economy);
    rates = new RateRisk(economy, overlay, innovations.copula(), layout, validated);
    assets =
        economy.assets().stream()
            .map(asset -> new AssetRisk(economy, asset, rates, innovations, layout))
            .toList();
    List<RiskFactor> all = new ArrayList<>(List.of(rates));
    all.addAll(assets);
    economy.inflation().map(this::inflation).ifPresent(all::add);
    economy.credit().map(this::credit).ifPresent(all::add);
    economy
        .moving()
        .forEach(price -> all.add(new RiskPricePath(economy, price, innovations, layout)));
    if (validated) {
      all.add(new Concordance(economy, innovations.copula()));
    }
    risks = all.toArray(RiskFactor[]::new);
    assetPrices =
        economy.assets().stream().map(a -> layout.named(a.index().name()).orElseThrow()).toList();
    curve = curveTerms.stream().map(term -> layout.hidden(Role.PRICE, rates.bond(term))).toList();
    scenario =
        new Scenario(
            times(),
            new double[economy.steps() + 1][layout.all().size()],
            rates.integrals(),
            layout.columns(economy.terms()),
            validated ? List.of() : assets.stream().map(AssetRisk::excessReturn).toList(),
            rates::shocks);
    if (economy.sampling() == Sampling.SOBOL) {
      // Only taking a step tells how many normals the models and the copula use.
      restart(0);
      advance();
      innovations.useSobolPoints();
    }
  }

  /** For a study that reads the scenarios. */
  static Generator of(Economy economy) {
    return new Generator(economy, false, Overlay.NONE, List.of());
  }

  /** The same rows, with all that {@link #validation} needs, and without the paths between them. */
  static Generator validated(Economy economy) {
    return validated(economy, Overlay.NONE);
  }

  static Generator validated(Economy economy, Overlay overlay) {
    return withCurve(economy, overlay, List.of());
  }

  /** The same again, with a {@link #curve} of zero-coupon prices of some terms. */
  static Generator withCurve(Economy economy, Overlay overlay, List<Double> terms) {
    return new Generator(economy, true, overlay, terms);
  }

  List<RowLayout.Series> curve() {
    return curve;
  }

  /** The columns of the assets' prices. */
  List<RowLayout.Series> assets() {
    return assetPrices;
  }

  Economy economy() {
    return economy;
  }

  RowLayout layout() {
    return layout;
  }

  Optional<RowLayout.Series> deflator() {
    return rates.deflator();
  }

  /**
   * The tests of these scenarios, which apply to any rows that have their layout. The {@link
   * #curve} must have the terms of the quotes.
   */
  Validation validation(Optional<Quotes> quotes) {
    double[] times = times();
    List<Check> checks = new ArrayList<>();
    Repricings options = Repricings.none(quotes, economy.rates());
    if (deflator().isPresent()) {
      PriceColumns prices = prices(deflator().get());
      checks.addAll(Martingales.checks(prices, economy.terms(), time -> true));
      if (!economy.isRealWorld() || quotes.isPresent()) {
        options =
            Repricings.of(quotes, prices, Double.POSITIVE_INFINITY, new Formulas(rates, assets));
      }
    }
    for (RiskFactor risk : risks) {
      IntStream.rangeClosed(1, economy.horizon())
          .filter(year -> TESTED.contains(year) || year == economy.horizon())
          .forEach(year -> checks.addAll(risk.checks(year)));
    }
    return new Validation(times, checks, options, Validation.ROUNDING);
  }

  private PriceColumns prices(RowLayout.Series deflator) {
    NavigableMap<Double, Integer> bonds = rates.bondColumns();
    for (int i = 0; i < curve.size(); i++) {
      bonds.putIfAbsent(curveTerms.get(i), curve.get(i).index());
    }
    List<PriceColumns.Index> indices = assets.stream().map(AssetRisk::column).toList();
    return new PriceColumns(
        times(), deflator.index(), bonds, economy.steps() + 1, indices, economy.rates());
  }

  private record Formulas(RateRisk rates, List<AssetRisk> assets) implements ModelPrices {
    @Override
    public Optional<Double> payerOption(Swap swap, double strike) {
      return rates.payerPrice(swap, strike);
    }

    @Override
    public Optional<Double> put(int asset, double expiry, double strike) {
      return assets.get(asset).putPrice(expiry, strike);
    }
  }

  private double[] times() {
    return IntStream.rangeClosed(0, economy.steps())
        .mapToDouble(step -> (double) step / economy.stepsPerYear())
        .toArray();
  }

  /**
   * Hands over each scenario of a batch with its number: a row for today and one for each step, in
   * arrays that the next scenario overwrites.
   */
  void draw(Batch batch, ObjLongConsumer<double[][]> reader) {
    for (long index = batch.firstPath(); index < batch.firstPath() + batch.paths(); index++) {
      reader.accept(scenario(index).rows(), index);
    }
  }

  /** As {@link ScenarioSource.Reader#scenario}. */
  Scenario scenario(long number) {
    double[][] rows = scenario.rows();
    restart(number);
    layout.fill(rows[0]);
    for (int step = 1; step < rows.length; step++) {
      advance();
      layout.fill(rows[step]);
    }
    layout.finish(rows);
    overlay.matching().ifPresent(matching -> matching.correct(rows, assetPrices));
    return scenario;
  }

  /** Batches that are even, for mirrored pairs, and whose rows stay within a few megabytes. */
  static Schedule schedule(Economy economy) {
    double nanos = nanos(economy);
    return Schedule.forCost(nanos < 1e6 ? 8 : 2, 512, nanos);
  }

  /** Roughly what a scenario costs, with its rows written out. */
  static double nanos(Economy economy) {
    int columns = 8 + economy.terms().size() + economy.assets().size();
    double pricing = economy.credit().filter(Lmn.class::isInstance).isPresent() ? 5000 : 0;
    long hestons = economy.assets().stream().filter(Asset.Heston.class::isInstance).count();
    return economy.steps() * (100.0 * columns + 500 * economy.risks().size() + pricing)
        + 5000.0 * hestons * economy.horizon();
  }

  private void restart(long number) {
    innovations.start(number);
    for (RiskFactor risk : risks) {
      risk.restart();
    }
  }

  private void advance() {
    innovations.nextStep();
    for (RiskFactor risk : risks) {
      risk.advance(innovations);
    }
  }

  private RiskFactor inflation(Inflation model) {
    if (model instanceof Inflation.Fisher fisher) {
      return new FisherRisk(economy, fisher, rates, layout);
    }
    RateModel rate = ((Inflation.Vasicek) model).process().asRate();
    DiffusionRisk risk =
        new DiffusionRisk(economy, rate, Economy.INFLATION, Economy.INFLATION, layout);
    layout.drawn("priceIndex", Role.PRICE, () -> FastMath.exp(risk.path().integral()));
    return risk;
  }

  private RiskFactor credit(Credit model) {
    if (model instanceof Lmn lmn) {
      return new DefaultRisk(economy, lmn, rates, layout);
    }
    MeanReverting spread = (MeanReverting) model;
    DiffusionRisk risk =
        new DiffusionRisk(economy, spread.process().asRate(), Economy.CREDIT, "spread", layout);
    layout.written("bondRatio", Role.PRICE, () -> spread.priceRatio(risk.path().rate()));
    return risk;
  }
}
