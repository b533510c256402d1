package dev.provisor.kinds;

import static dev.provisor.kinds.Comparisons.CLOSING;
import static dev.provisor.kinds.Comparisons.PDD;
import static dev.provisor.kinds.Comparisons.agree;
import static dev.provisor.kinds.Comparisons.amounts;
import static dev.provisor.kinds.Comparisons.cells;
import static dev.provisor.kinds.Comparisons.closing;
import static dev.provisor.kinds.Comparisons.compare;
import static dev.provisor.kinds.Comparisons.line;
import static dev.provisor.kinds.Comparisons.provided;
import static dev.provisor.kinds.Comparisons.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Estimate;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import dev.provisor.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each step of a walk, against closed forms and against cases worked out apart. */
class CompareKindTest {
  @Test
  void twoLandingsOfAProvidedLineWalkThroughFourPuts() {
    Findings found =
        compare(
            closing("2026-09-30", provided(10, 100, 90, 0.3), "stop.paths=20000"),
            closing(
                "2026-11-30",
                provided(16, 94, 84, 0.45),
                "portfolio.riskPremium=0.05",
                "stop.paths=20000"));
    agree(
        found,
        10 * put(90, 100, 0.3, 0.02, 92),
        10 * put(90, 100, 0.3, 0.02, 31),
        10 * put(84, 100, 0.3, 0.02, 31),
        16 * put(84, 94, 0.3, 0.02, 31),
        16 * put(84, 94, 0.45, 0.07, 31));
    assertThat(found.table("differences").rows())
        .containsExactly(
            cells("portfolio.riskPremium", Cell.EMPTY, 0, 0.05),
            cells("volatility", "P", 0.3, 0.45));
  }

  @Test
  void theErrorOfEachStepIsTheScatterOfItsValue() {
    double[] levels = {
      put(90, 100, 0.3, 0.02, 92),
      put(90, 100, 0.3, 0.02, 31),
      put(84, 100, 0.3, 0.02, 31),
      2 * put(84, 94, 0.3, 0.02, 31),
      2 * put(84, 94, 0.45, 0.02, 31)
    };
    int runs = 60;
    double[] squares = new double[4];
    for (int run = 0; run < runs; run++) {
      Table walk =
          compare(
                  closing("2026-09-30", provided(1, 100, 90, 0.3), "seed=" + run),
                  closing("2026-11-30", provided(2, 94, 84, 0.45), "seed=" + (runs + run)),
                  Stop.after(2000))
              .table("walk");
      for (int step = 0; step < 4; step++) {
        Estimate found = walk.estimate(1 + step, "amount");
        double score = (found.value() - levels[step + 1] + levels[step]) / found.stdError();
        squares[step] += score * score / runs;
      }
    }
    // The mean square of Student's law with 15 degrees of freedom is 1.15, give or take 0.24 here.
    assertThat(DoubleStream.of(squares).boxed()).allMatch(square -> square > 0.55 && square < 1.9);
  }

  @Test
  void aLandingThenItsClosingIsExactButForTheFirstStep() {
    Study landing = Studies.study(CLOSING);
    Findings found =
        compare(
            landing,
            closing(
                "2026-12-31",
                """
                {name: P, security: P, quantity: 6, cost: 100, price: 70, volatility: 0.5, provision: 25, high: 95},
                {name: Q, security: Q, quantity: 5, cost: 50, price: 36, volatility: 0.25, high: 44}
                """,
                "rule.threshold=0.9",
                "rule.barrier=0.9"));
    Estimate expected = landing.run(Studies.ENGINE).table("movements").estimate(0, "closing");
    // At flat prices P holds 10 x 10, and Q triggers for 5 x 12. Q's rally to 44 then spares it,
    // until the barrier is raised to 45.
    Estimate time = found.table("walk").estimate(1, "amount");
    assertThat(time.value()).isCloseTo(160 - expected.value(), within(1e-9));
    assertThat(time.stdError()).isCloseTo(expected.stdError(), within(1e-9));
    // The largest step takes up the last bit that rounding leaves over.
    assertThat(amounts(found).get(2)).isCloseTo(200.0 - 60, within(1e-12));
    assertThat(amounts(found).subList(3, 6)).containsExactly(-120.0, 70.0, 250.0);
    assertThat(found.table("walk").estimate(0, "amount")).isEqualTo(expected);
    assertThat(line(found, "Q").subList(2, 6)).containsExactly(-60.0, 0.0, 70.0, 70.0);
    assertThat(Language.ENGLISH.word(found.answer()).toString())
        .contains("Landing on 2026-12-31, seen from 2026-09-30", "Closing of 2026-12-31");
  }

  /** The price fell before the September closing, which booked the 30 that December opens with. */
  @Test
  void aMidYearClosingThatFollowsTheYearEndIsPassedToo() {
    String[] calendar = {"yearEnd=03-31", "halfYearly=true"};
    String line = "{name: P, cost: 100, volatility: 0, drift: 0, ";
    Findings found =
        compare(
            closing("2026-03-31", line + "price: 110, high: 110}", calendar),
            closing("2026-12-31", line + "price: 70, high: 90, provision: 30}", calendar));
    assertThat(line(found, "P")).containsExactly(0.0, 0.0, 30.0, 0.0, 0.0, 30.0);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void aClosingThenTheNextBooksTheFirstAndOpensANewWindow() {
    Findings found =
        compare(
            closing(
                "2025-12-31",
                """
                {name: Triggered, quantity: 10, cost: 100, price: 70, volatility: 0.3, high: 75},
                {name: Late, quantity: 10, cost: 100, price: 75, volatility: 0.3, high: 95},
                {name: Sold, quantity: 2, cost: 100, price: 50, volatility: 0.3, high: 60}
                """),
            closing(
                "2026-12-31",
                """
                {name: Bought, quantity: 3, cost: 10, price: 6, volatility: 0.3, high: 7},
                {name: late, quantity: 10, cost: 100, price: 72, volatility: 0.3, high: 78},
                {name: Triggered, quantity: 10, cost: 100, price: 90, volatility: 0.3, high: 99, provision: 30}
                """));
    assertThat(line(found, "Triggered")).containsExactly(300.0, 0.0, -200.0, 0.0, 0.0, 100.0);
    assertThat(line(found, "late")).containsExactly(0.0, 250.0, 30.0, 0.0, 0.0, 280.0);
    assertThat(line(found, "Sold")).containsExactly(100.0, 0.0, 0.0, -100.0, 0.0, 0.0);
    assertThat(line(found, "Bought")).containsExactly(0.0, 0.0, 0.0, 12.0, 0.0, 12.0);
    assertThat(amounts(found)).containsExactly(400.0, 250.0, -170.0, -88.0, 0.0, 392.0);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void aClosingThenALandingOpensOnWhatWasBooked() {
    Findings found =
        compare(
            closing("2025-12-31", "{security: P, cost: 100, price: 75, volatility: 0.3, high: 78}"),
            closing("2026-03-31", provided(1, 100, 95, 0.3), "stop.paths=20000"));
    double moved = put(95, 100, 0.3, 0.02, 275);
    agree(found, 25, put(75, 100, 0.3, 0.02, 275), moved, moved, moved);
  }

  @Test
  void aClosingThatHasNoVolatilityTakesThatOfTheLanding() {
    String paths = "stop.paths=20000";
    String line = "{security: P, cost: 100, price: 75, volatility: 0, provision: 25}";
    Study landing = closing("2026-03-31", provided(1, 100, 85, 0.3), paths);
    Findings found = compare(closing("2025-12-31", line, paths), landing);
    double moved = put(85, 100, 0.3, 0.02, 275);
    agree(found, 25, put(75, 100, 0.3, 0.02, 275), moved, moved, moved);
    assertThat(found.table("differences").rows()).isEmpty();
    assertThat(compare(landing, closing("2026-12-31", line, paths)).table("differences").rows())
        .isEmpty();
  }

  @Test
  void aProvisionThatUnknownPricesDecidedInBetweenBelongsToThePrices() {
    String line = "{name: A, cost: 100, volatility: 0, price: %s, high: %s, provision: %s}";
    Findings found =
        compare(
            closing("2024-12-31", line.formatted(90, 95, 0)),
            closing("2026-12-31", line.formatted(85, 88, 30)));
    assertThat(amounts(found)).containsExactly(0.0, 0.0, 15.0, 0.0, 0.0, 15.0);
  }

  @Test
  void anOpeningThatIsNotWhatWasBookedIsNamed() {
    String line = "{name: A, cost: 100, volatility: 0, price: %s, high: %s}";
    Findings found =
        compare(
            closing("2025-12-31", line.formatted(70, 75)),
            closing("2026-12-31", line.formatted(85, 88)));
    assertThat(found.warnings()).singleElement().asString().contains("booked on A.");
  }

  @Test
  void aRecoverableValueLivesUntilItsTermAsTimePasses() {
    String rule = "rule.recoverableValue={rate: 0.1, years: 2}";
    String line = "{name: A, cost: 100, volatility: 0, price: %s, high: 70, %s}";
    Study first = closing("2025-12-31", line.formatted(50, "provision: 0"), rule);
    String live = "provision: 39.5, recoverableValue: 60.5, recoverableUntil: 2027-12-31";
    // 50 x 1.1^2 = 60.5 holds in 2026, whatever the price under it. It is struck again in 2027.
    agree(
        compare(first, closing("2026-12-31", line.formatted(40, live), rule)),
        39.5,
        39.5,
        39.5,
        39.5,
        39.5);
    agree(
        compare(first, closing("2027-12-31", line.formatted(40, live), rule)),
        39.5,
        39.5,
        51.6,
        51.6,
        51.6);
  }

  @Test
  void poolingIsAnAssumptionAndLotsThatWereMergedAreNoTrade() {
    String lots =
        """
        {name: A, security: X, quantity: 1, cost: 100, price: 60, volatility: 0, high: 65},
        {name: A, security: X, quantity: 3, cost: 40, price: 60, volatility: 0, high: 65}
        """;
    Study pooled = closing("2026-12-31", lots);
    Study separate = closing("2026-12-31", lots.replace("60", "58"), "portfolio.lots=separate");
    assertThat(amounts(compare(pooled, separate))).containsExactly(0.0, 0.0, 0.0, 0.0, 42.0, 42.0);
    assertThat(amounts(compare(separate, pooled)))
        .containsExactly(42.0, 0.0, -2.0, 0.0, -40.0, 0.0);
    Study merged =
        closing(
            "2026-12-31", "{name: A, quantity: 4, cost: 55, price: 30, volatility: 0, high: 40}");
    assertThat(amounts(compare(pooled, merged))).containsExactly(0.0, 0.0, 100.0, 0.0, 0.0, 100.0);
  }

  @Test
  void aSecurityThatChangesPortfolioIsSoldAndBoughtAtItsNewPrice() {
    String line = "{name: %s, security: X, portfolio: %1$s, cost: 100, price: %s, volatility: 0}";
    Findings found =
        compare(
            closing("2026-12-31", line.formatted("Life", 70)),
            closing("2026-12-31", line.formatted("Pensions", 60)));
    assertThat(line(found, "Life")).containsExactly(30.0, 0.0, 10.0, -40.0, 0.0, 0.0);
    assertThat(line(found, "Pensions")).containsExactly(0.0, 0.0, 0.0, 40.0, 0.0, 40.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | date=2026-11-16
          1 | date=2027-08-16
          2 | portfolio.lines.0.price=80
          2 | portfolio.lines.1.high=45
          3 | portfolio.lines.1.quantity=8
          3 | portfolio.lines=[{name: Q, security: Q, quantity: 5, cost: 50, price: 38, volatility: 0.25, high: 39}]
          4 | portfolio.lines.1.volatility=0.4
          4 | portfolio.lines.0.provision=0
          4 | portfolio.rateCorrelation=[0.2, -0.1]
          4 | rule.monitoring=monthly
          4 | rates.initial=0.05
          4 | seed=2
          """)
  void oneChangeAloneIsOneStep(int step, String setting) {
    List<Double> walk = amounts(compare(Studies.study(CLOSING), Studies.study(CLOSING, setting)));
    Double[] expected = {walk.get(0), 0.0, 0.0, 0.0, 0.0, walk.get(5)};
    expected[step] = walk.get(5) - walk.get(0);
    assertThat(walk).containsExactly(expected);
    assertThat(walk.get(step)).isNotZero();
  }

  @Test
  void aStudyComparedWithItselfHasNoStepAndNoError() {
    Findings found = compare(Studies.study(CLOSING), Studies.study(CLOSING));
    for (int step = 1; step <= 4; step++) {
      assertThat(found.table("walk").cell(step, "amount")).isEqualTo(Cell.of(0));
    }
    assertThat(found.table("differences").rows()).isEmpty();
  }

  @Test
  void theLinesAddUpToEachStepAndALineThatWasNotTradedHasNoTrade() {
    String tied = "portfolio.rateCorrelation=[0.6, -0.1]";
    Findings found =
        compare(
            Studies.study(CLOSING, tied),
            Studies.study(
                CLOSING,
                tied,
                "date=2026-10-30",
                "portfolio.lines.*.price=37",
                "portfolio.lines.0.quantity=3"));
    List<Double> walk = amounts(found);
    for (int i = 0; i < walk.size(); i++) {
      assertThat(line(found, "P").get(i) + line(found, "Q").get(i))
          .isCloseTo(walk.get(i), within(1e-9));
    }
    assertThat(found.table("lines").where("line", "Q").cell(0, "trades")).isEqualTo(Cell.of(0));
  }

  @Test
  void theStepsOfAnUndatedPddAreThoseOfItsQuadrature() {
    List<String> changes =
        List.of("portfolio.lines.0.price=80", "portfolio.lines.0.quantity=2", "rule.threshold=0.7");
    double[] levels = new double[5];
    for (int i = 0; i < levels.length; i++) {
      List<String> settings = new ArrayList<>(List.of("horizons=1", "method.name=analytic"));
      settings.addAll(changes.subList(0, Math.max(0, i - 1)));
      levels[i] =
          Studies.run(PDD, settings.toArray(String[]::new)).table("horizons").number(0, "pdd");
    }
    String[] all = changes.toArray(String[]::new);
    agree(compare(Studies.study(PDD), Studies.study(PDD, all)), levels);
  }

  @Test
  void aDatedPddIsTheChargeSoItOpensAfreshAfterAClosing() {
    String[] still = {
      "rates={initial: 0, mean: 0, volatility: 0}", "rule=french-gaap", "horizons=1"
    };
    Function<String, Study> at =
        keys ->
            Studies.study(
                "{kind: pdd, stop: {paths: 64}, risk: {levels: []}, %s}".formatted(keys), still);
    String line = "portfolio: {lines: [{cost: 100, volatility: 0, %s}]}";
    Findings found =
        compare(
            at.apply("date: 2025-12-31, " + line.formatted("price: 70")),
            at.apply("date: 2026-06-30, " + line.formatted("price: 60, provision: 30")));
    agree(found, 30, 0, 10, 10, 10);
  }

  @Test
  void whatCannotBeComparedIsRefused() {
    Study landing = Studies.study(CLOSING);
    Study pdd = Studies.study(PDD);
    assertThatThrownBy(() -> compare(landing, pdd))
        .hasMessageContaining("found pdd, expected closing");
    assertThatThrownBy(() -> compare(Studies.study(CLOSING, "date=2026-10-01"), landing))
        .hasMessageContaining("Give the earlier study first");
    assertThatThrownBy(() -> compare(pdd, Studies.study(PDD, "horizons=3")))
        .hasMessageContaining("none of the horizons of the earlier study: 1 and 2");
    assertThatThrownBy(() -> compare(pdd, Studies.study(PDD, "date=2026-10-01")))
        .hasMessageContaining("in both or in neither");
  }
}
