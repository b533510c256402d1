package dev.provisor.impairment;

import static dev.provisor.impairment.Cases.assertAgrees;

import dev.provisor.accounting.Monitoring;
import dev.provisor.accounting.Provisions;
import dev.provisor.random.Seed;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Table;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The block simulations against a plain Euler loop in double precision, on awkward parameters. */
class TextbookTest {
  private static final Vasicek RATES = new Vasicek(-0.01, 0.04, 0.5, 0.05);
  private static final double RHO = -0.7;

  private static Stream<PddModel> models() {
    Line drifting =
        new Line(Optional.empty(), Optional.empty(), 1, 100, 90, 0.2, 0.01, 0, Optional.of(0.07));
    return Stream.of(
        model(Cases.line(100, 90, 0.15, 0.03, 5), Cases.PROLONGED, 7, Discounting.PATH),
        model(Cases.line(100, 82, 0.02, 0, 0), Cases.PROLONGED, 6, Discounting.CURVE),
        model(Cases.line(100, 85, 0.15, 0.03, 25), Cases.PROLONGED, 4, Discounting.PATH),
        model(
            Cases.line(100, 85, 0.15, 0.03, 12),
            Cases.recoverable(0.05, 2),
            5,
            Discounting.INITIAL_RATE),
        model(Cases.line(100, 150, 0.15, 0, 0), Cases.FRENCH, 4, Discounting.PATH),
        model(Cases.line(100, 78, 0, 0, 0), Cases.FRENCH, 1, Discounting.CURVE),
        model(drifting, Cases.FRENCH, 3, Discounting.PATH),
        watched(Cases.line(100, 90, 0.3, 0.03, 5), Cases.PROLONGED, Monitoring.MONTHLY),
        watched(Cases.line(100, 150, 0.2, 0, 0), Cases.recoverable(0.05, 2), Monitoring.MONTHLY),
        watched(drifting, Cases.FRENCH, Monitoring.WEEKLY));
  }

  private static PddModel watched(Line line, Rule rule, Monitoring monitoring) {
    return model(line, Cases.watched(rule, monitoring), monitoring.looksPerYear(), Discounting.PATH)
        .with(Cases.EXACT);
  }

  private static PddModel model(Line line, Rule rule, int steps, Discounting discounting) {
    Portfolio portfolio =
        new Portfolio(
            List.of(line), new Correlation.Uniform(0), new RateCorrelation.Same(RHO), false, 0.01);
    return new PddModel(
        1,
        List.of(4),
        RATES,
        portfolio,
        rule,
        Method.of(Method.Name.NAIVE).withSteps(steps),
        discounting);
  }

  @ParameterizedTest
  @MethodSource("models")
  void bothSimulationsAgreeWithIt(PddModel model) {
    List<SummaryStatistics> textbook = Stream.generate(SummaryStatistics::new).limit(3).toList();
    ZigguratSampler normal = ZigguratSampler.NormalizedGaussian.of(new Seed(9).generator());
    for (int path = 0; path < 100_000; path++) {
      double[] figures = path(model, normal);
      for (int i = 0; i < figures.length; i++) {
        textbook.get(i).addValue(figures[i]);
      }
    }
    Table found = Cases.horizons(model, Stop.after(1 << 16));
    Tally joint =
        Cases.ENGINE
            .run(Job.of("", new Losses(model), Stop.after(1 << 16), tally -> List.of()))
            .tally();
    List<Estimate> estimates =
        List.of(
            found.estimate(0, "pdd"),
            found.estimate(0, "probability"),
            found.estimate(0, "provision"),
            joint.estimate(0, 0.95));
    for (int i = 0; i < estimates.size(); i++) {
      SummaryStatistics figure = textbook.get(i == 3 ? 1 : i);
      assertAgrees(
          estimates.get(i), figure.getMean(), Math.sqrt(figure.getVariance() / figure.getN()));
    }
  }

  private static double[] path(PddModel model, ZigguratSampler normal) {
    Line line = model.portfolio().lines().get(0);
    int looks =
        model
            .method()
            .stepsPerYear()
            .orElseGet(() -> model.rule().trigger().monitoring().looksPerYear());
    // Some 100 Euler steps a year stand for exact ones.
    int stepsPerLook = model.method().isEuler() ? 1 : 104 / looks;
    int steps = looks * stepsPerLook;
    double h = 1.0 / steps;
    double sigma = line.volatility();
    Provisions provisions = new Provisions(model.rule().provisioning(), 1);
    provisions.open(0, line.provision());
    double price = line.price();
    double rate = RATES.initial();
    double integral = 0;
    double[] figures = new double[3];
    for (int year = 0; year < 4; year++) {
      double discount =
          switch (model.discounting()) {
            case PATH -> FastMath.exp(-integral);
            case CURVE -> RATES.discount(year);
            case INITIAL_RATE -> FastMath.exp(-RATES.initial() * year);
          };
      boolean stayed = true;
      for (int k = 1; k <= steps; k++) {
        double z = normal.sample();
        double drift = line.drift().orElse(rate + 0.01) - line.dividendYield() - sigma * sigma / 2;
        price *= FastMath.exp(drift * h + sigma * Math.sqrt(h) * z);
        integral += rate * h;
        double shock = RHO * z + Math.sqrt(1 - RHO * RHO) * normal.sample();
        rate +=
            RATES.speed() * (RATES.mean() - rate) * h + RATES.volatility() * Math.sqrt(h) * shock;
        boolean looked = 2 * k > steps && k % stepsPerLook == 0;
        stayed &= !looked || price <= model.rule().barrierLevel() * line.cost();
      }
      double charge = provisions.close(0, line.cost(), price, stayed && price <= 0.8 * line.cost());
      figures[0] += discount * charge;
      figures[1] = charge > 0 ? 1 : figures[1];
    }
    figures[2] = provisions.held(0);
    return figures;
  }
}
