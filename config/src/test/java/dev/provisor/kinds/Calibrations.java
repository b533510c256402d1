package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.keys.Names;
import dev.provisor.random.Kernel;
import dev.provisor.scenarios.ScenarioSet;
import dev.provisor.scenarios.ScenariosStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Batch;
import dev.provisor.study.Findings;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Made-up histories to fit in tests, and what a fit must satisfy. */
final class Calibrations {
  static final int MONTHS = 1200;
  static final String EQUITY = "{name: equity, volatility: 0.2, drift: 0.06}";
  static final String CREDIT =
      "credit: {volatility: 0.08, curve: "
          + Studies.CURVE
          + ", cds: [{maturity: 1, spread: 0.0068}, {maturity: 5, spread: 0.0087}, {maturity: 10, spread: 0.0097}],"
          + " bonds: [{maturity: 5, coupon: 0.035, price: 0.9655}]}";

  private Calibrations() {}

  /** Two correlated prices, the second of them dated some days after the first. */
  static Findings datedApart(int days) {
    List<double[]> path =
        path(
            "assets: [{name: a, volatility: 0.2, drift: 0}, {name: b, volatility: 0.2, drift: 0}]\ndependence: {correlation: 0.5}");
    return calibrate(
        "histories: [{name: a, values: "
            + values(path, 4)
            + "}, {name: b, values: "
            + values(path, 5, days)
            + "}]");
  }

  static Findings calibrate(String keys) {
    return Studies.run("kind: calibrate\n" + keys);
  }

  /** A century of months: scenario, time, short rate, discount factor, then any asset. */
  static List<double[]> path(String economy) {
    String text =
        "kind: scenarios\nmeasure: real-world\nhorizon: 100\nstepsPerYear: 12\nterms: []\n"
            + economy;
    ScenarioSet set =
        new ScenarioSet(((ScenariosStudy) Studies.study(text)).economy(), Optional.empty());
    return set.sampler(Kernel.scalar()).sample(new Batch(0, 0, 1)).rows();
  }

  static String values(List<double[]> path, int column) {
    return values(path, column, 0);
  }

  static String values(List<double[]> path, int column, int daysLater) {
    return path.stream()
        .map(
            row ->
                "{date: "
                    + LocalDate.of(1920, 1, 1)
                        .plusMonths(Math.round(12 * row[1]))
                        .plusDays(daysLater)
                    + ", value: "
                    + row[column]
                    + "}")
        .collect(Collectors.joining(",\n  ", "[", "]"));
  }

  /** Each within three standard errors, which are themselves small enough to tell something. */
  static void assertRecovers(Findings findings, String risk, String parameters) {
    for (String parameter : parameters.split(", ", -1)) {
      String[] parts = parameter.split(": ", -1);
      double truth = Double.parseDouble(parts[1]);
      Estimate found =
          findings
              .table("parameters")
              .where("risk", risk)
              .where("parameter", parts[0])
              .estimate(0, "estimate");
      assertThat(found.value()).as(parameter).isCloseTo(truth, within(3 * found.stdError()));
      assertThat(found.stdError()).as(parameter).isLessThan(Math.abs(truth) / 2);
    }
  }

  /** That a record of the pasted study has each estimate, to six digits, under its own name. */
  static void assertBlockHolds(Findings findings, String risk, Object pasted, String parameters) {
    for (String parameter : parameters.split(", ", -1)) {
      String name = parameter.split(": ", -1)[0];
      double estimate = new PastedBlock(findings).estimate(risk, name);
      assertThat(pasted.toString().replace("Optional[", ""))
          .contains(name + "=" + Double.parseDouble(Names.significant(estimate, 6)));
    }
  }

  static String ratesHistory(String model) {
    List<double[]> path = path("rates: {initial: 0.04, mean: 0.04, speed: 0.8, volatility: 0.008}");
    return "\nhistories: [{name: rates, model: " + model + ", values: " + values(path, 2) + "}]";
  }

  static void assertPastes(Findings findings) {
    String study = "kind: scenarios\nhorizon: 2\nstop: {paths: 500, confidence: 0.9999}\n";
    assertThat(Studies.failures(Studies.run(study + findings.snippet().orElseThrow())).rows())
        .isEmpty();
  }
}
