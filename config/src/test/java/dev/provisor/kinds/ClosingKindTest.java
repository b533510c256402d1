package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.keys.BadInput;
import dev.provisor.study.Cell;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Closings whose prices are all known. Every figure is worked out from the rule, in the comments.
 */
class ClosingKindTest {
  private static final String BOOKS =
      """
      kind: closing
      date: 2025-12-31
      portfolio:
        lines:
          - {name: New, security: N, portfolio: A, quantity: 10, cost: 100, price: 70, volatility: 0, high: 80, highDate: 2025-07-01}
          - {name: Bounced, portfolio: A, quantity: 10, cost: 100, price: 60, volatility: 0, high: 80.01}
          - {name: Deeper, portfolio: B, quantity: 2, cost: 100, price: 50, volatility: 0, provision: 30, high: 95}
          - {name: Better, portfolio: B, quantity: 3, cost: 100, price: 90, volatility: 0, provision: 30, high: 95}
          - {name: Back, portfolio: B, quantity: 1, cost: 100, price: 140, volatility: 0, provision: 25, high: 140, labels: {Secteur: Énergie}}
      """;
  private static final String ONE_LINE =
      """
      kind: closing
      date: 2025-12-31
      rates: {initial: 0, mean: 0, volatility: 0}
      portfolio:
        lines: [{name: L, cost: 100, price: 60, volatility: 0, high: 75}]
      stop: {paths: 64}
      """;

  /** Charges 10 x 30 + 2 x 20; releases 3 x 20 + 25; a latent loss of 400 - 40 is left. */
  @Test
  void eachLineIsBookedWithItsEvidence() {
    Findings found =
        Studies.study(BOOKS)
            .run(
                job -> {
                  throw new AssertionError("simulated");
                });
    assertThat(
            numbers(
                found.table("movements"),
                0,
                "year",
                "opening",
                "charge",
                "release",
                "closing",
                "q05",
                "q95",
                "pre"))
        .containsExactly(2025.0, 175.0, 340.0, 85.0, 430.0, 430.0, 430.0, 120.0);
    assertThat(column(found.table("lines"), "closing"))
        .containsExactly(300.0, 0.0, 100.0, 30.0, 0.0);
    assertThat(column(found.table("lines"), "probability"))
        .containsExactly(1.0, 0.0, 1.0, 1.0, 0.0);
    Table evidence = found.table("evidence");
    assertThat(evidence.cell(0, "status")).isEqualTo(Cell.of("newly impaired"));
    assertThat(evidence.cell(0, "highDate")).isEqualTo(Cell.of("2025-07-01"));
    assertThat(evidence.number(0, "highOverCost")).isEqualTo(0.8);
    assertThat(found.answer().get(0).english()).contains("430", "340", "85");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pre={opening: 100}; 220", "pre={opening: 300}; 360", "pre={years: 8}; 45",
        "pre={opening: 100, otherLatentGain: 400}; 0", "pre={otherLatentGain: -240}; 200",
            "halfYearly=true; 60"
      })
  void thePreTakesUpTheLatentLossThatIsLeft(String setting, double pre) {
    assertThat(Studies.run(BOOKS, setting).table("movements").number(0, "pre")).isEqualTo(pre);
  }

  @Test
  void groupsFollowAnyColumn() {
    Table usual = Studies.run(BOOKS).table("groups");
    assertThat(numbers(usual.where("group", "B"), 0, "opening", "charge", "release", "closing"))
        .containsExactly(175.0, 40.0, 85.0, 130.0);
    Table bySector = Studies.run(BOOKS, "by=secteur").table("groups");
    assertThat(column(bySector, "release")).containsExactly(60.0, 25.0);
  }

  /** At their mean cost of 70, a high of 75 is over the barrier; apart, the dear lot loses 40. */
  @Test
  void lotsArePooledWithinAPortfolio() {
    String lot = "{security: X, price: 60, volatility: 0, high: 75, ";
    String lots = "portfolio.lines=[" + lot + "cost: 100}, " + lot + "cost: 60, quantity: 3}]";
    Findings pooled = Studies.run(ONE_LINE, lots);
    assertThat(numbers(pooled.table("lines"), 0, "quantity", "cost", "closing"))
        .containsExactly(4.0, 70.0, 0.0);
    assertThat(pooled.assumptions()).anyMatch(text -> text.startsWith("Lots are pooled"));
    assertThat(closings(lots, "portfolio.lots=separate")).containsExactly(40.0);
    assertThat(closings(lots, "portfolio.lines.0.portfolio=Other")).containsExactly(40.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "threshold: 0.7; 0",
        "threshold: 0.75; 40",
        "judgement: exempt, reason: Strategic, provision: 10; 0",
        "judgement: impair, reason: Fraud, threshold: 0.5; 40",
        "recoverableValue: 85; 15",
        "recoverableValue: 50; 40",
        "recoverableValue: 85, threshold: 0.7; 0",
        "recoverableValue: 85, threshold: 0.7, recoverableUntil: 2026-12-31; 15",
        "recoverableValue: 85, provision: 15, recoverableUntil: 2025-12-31; 40",
        "recoveryRate: 0.25, recoveryYears: 1; 25"
      })
  void aLineMayHaveARuleOfItsOwn(String keys, double closing) {
    assertThat(
            closings(
                "portfolio.lines.0={cost: 100, price: 60, volatility: 0, high: 75, " + keys + "}"))
        .containsExactly(closing);
  }

  /** Struck at 60 x 1.5 for two years, while the price loses 36% a year; then struck anew. */
  @Test
  void aRecoverableValueLivesItsTermAndPassesToTheNextInventory() {
    String recovery = "rule.recoverableValue={rate: " + (Math.sqrt(1.5) - 1) + ", years: 2}";
    String falling = "portfolio.lines.0.drift=" + Math.log(0.64);
    List<Double> budget = closings(recovery, falling, "years=3");
    assertThat(budget.get(0)).isCloseTo(10, within(1e-9));
    assertThat(budget.get(1)).isCloseTo(10, within(1e-9));
    assertThat(budget.get(2)).isCloseTo(100 - 1.5 * 60 * 0.64 * 0.64, within(1e-9));
    for (String halfYearly : List.of("halfYearly=false", "halfYearly=true")) {
      Table next = Studies.run(ONE_LINE, recovery, halfYearly).table("nextInventory");
      assertThat(next.number(0, "provision")).isCloseTo(10, within(1e-9));
      assertThat(next.number(0, "recoverableValue")).isCloseTo(90, within(1e-9));
      assertThat(next.cell(0, "recoverableUntil")).isEqualTo(Cell.of("2027-12-31"));
    }
  }

  /**
   * A fall of 50% in A charges 65 a unit on New and nothing on Bounced, whose high stands. Half of
   * Deeper goes at 55: a loss of 45 on its cost, and a release of its 30.
   */
  @Test
  void whatIfsShockAndSell() {
    Table found =
        Studies.run(
                BOOKS,
                "whatIfs=[{name: Fall, shocks: [{change: -0.5, where: {portfolio: a}}]},"
                    + " {name: Sale, sales: [{security: deeper, quantity: 1, price: 55}]}]")
            .table("whatIfs");
    String[] columns = {"charge", "release", "closing", "change", "realised"};
    assertThat(numbers(found.where("whatIf", "Fall"), 0, columns))
        .containsExactly(690.0, 85.0, 780.0, 350.0, 0.0);
    assertThat(numbers(found.where("whatIf", "Sale"), 0, columns))
        .containsExactly(320.0, 115.0, 380.0, -50.0, -45.0);
  }

  @Test
  void aWhatIfCannotChooseSomeLotsOfAPooledLine() {
    String lot = "{security: X, cost: 100, price: 60, volatility: 0, high: 75, labels: {desk: %s}}";
    String lots = "portfolio.lines=[" + lot.formatted("A") + ", " + lot.formatted("B") + "]";
    String sale = "whatIfs=[{name: W, sales: [{where: {desk: A}}]}]";

    assertThatThrownBy(() -> Studies.study(ONE_LINE, lots, sale))
        .hasMessageContaining("only some lots of a pooled line have (A | B)");
    Table apart = Studies.run(ONE_LINE, lots, sale, "portfolio.lots=separate").table("whatIfs");
    assertThat(apart.where("whatIf", "W").number(0, "realised")).isEqualTo(-40);
  }

  /** Both lines were at 90 today, over their barrier, so no fall can impair them this year. */
  @Test
  void aShockDoesNotEraseThePriceThatWasSeenToday() {
    String line = "{cost: 100, price: 90, volatility: 0";
    Table found =
        Studies.run(
                ONE_LINE,
                "date=2025-09-30",
                "portfolio.lines=[" + line + "}, " + line + ", high: 75}]",
                "whatIfs=[{name: Crash, shocks: [{change: -0.5}]}]")
            .table("whatIfs");
    assertThat(column(found, "closing")).containsExactly(0.0, 0.0);
  }

  @Test
  void aHighOnAnyLotClearsThePool() {
    String lot = "{security: X, cost: 100, price: 60, volatility: 0";
    assertThat(closings("portfolio.lines=[" + lot + "}, " + lot + ", high: 95}]"))
        .containsExactly(0.0);
  }

  @Test
  void lotsThatHaveNoCodeToPoolThemAreNamed() {
    String lot = "{name: Alpha, price: 60, volatility: 0, high: 75, cost: ";
    String lots = "portfolio.lines=[" + lot + "100}, " + lot + "60}]";
    assertThat(Studies.run(ONE_LINE, lots).warnings())
        .singleElement()
        .asString()
        .contains("not pooled", "Alpha");
    assertThat(Studies.run(ONE_LINE, lots, "portfolio.lots=separate").warnings()).isEmpty();
    assertThat(Studies.run(ONE_LINE, lots, "portfolio.lines.0.canton=B").warnings()).isEmpty();
  }

  /** A provision that never falls rises only under both the threshold and the book value. */
  @ParameterizedTest
  @CsvSource({"10, 80", "30, 70"})
  void theDecidingPriceOfAProvisionThatIsNeverReleased(int provision, double price) {
    Findings found =
        Studies.run(
            ONE_LINE,
            "date=2025-09-30",
            "rule.preset=significant-and-prolonged",
            "portfolio.lines.0.provision=" + provision);
    assertThat(found.table("watchList").number(0, "decidingPrice")).isEqualTo(price);
  }

  /** June clears the line, which stood at 90 in the spring; December charges 100 - 60. */
  @Test
  void aDatedPddDoesNotDiscountTheSecondHalfOfItsFirstYear() {
    Findings found =
        Studies.run(
            """
            kind: pdd
            date: 2025-03-31
            halfYearly: true
            rates: {initial: 0.1, mean: 0.1, volatility: 0}
            rule: {preset: french-gaap}
            portfolio:
              lines: [{cost: 100, price: 60, volatility: 0, drift: 0, high: 90}]
            stop: {paths: 64}
            """);
    assertThat(found.table("horizons").number(0, "pdd")).isCloseTo(40, within(1e-9));
  }

  /** A sample rounds its values, so the two agree to a few digits only. */
  @Test
  void theReleaseOfAnExemptLineLowersTheShortfallByAsMuch() {
    String study =
        """
        kind: pdd
        date: 2025-09-30
        portfolio:
          lines:
            - {cost: 100, price: 60, volatility: 0.2, judgement: exempt, reason: Strategic}
            - {cost: 25, price: 15, volatility: 0.3, high: 16}
        risk: {levels: [0.8]}
        stop: {paths: 1024}
        """;
    double without = Studies.run(study).table("risk").number(0, "es");
    assertThat(Studies.run(study, "portfolio.lines.0.provision=30").table("risk").number(0, "es"))
        .isCloseTo(without - 30, within(1e-3));
  }

  @Test
  void aLineWithNoPastPriceIsNamed() {
    assertThat(
            Studies.run(
                    ONE_LINE,
                    "portfolio.lines.0={name: Unlisted, cost: 100, price: 60, volatility: 0}")
                .warnings())
        .singleElement()
        .asString()
        .contains("Unlisted", "2025-07-01");
    assertThat(Studies.run(BOOKS).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "by=class; expected a column of the inventory: name, security, portfolio or Secteur",
        "yearEnd=31-12; such as 06-30",
        "portfolio.lines.0.highDate=2025-06-30; which opens on 2025-07-01",
        "portfolio.lines.0.judgement=exempt; needs its reason",
        "portfolio.lines.0.recoveryRate=0.02; recoveryYears: is missing",
        "whatIfs=[{name: W, sales: [{security: Z}]}]; whatIfs.0.sales.0.security: found Z",
        "whatIfs=[{name: W, sales: [{security: N, quantity: 11}]}]; at most the 10 units",
        "whatIfs=[{name: W, shocks: [{change: -30}]}]; write -0.3",
        "whatIfs=[{name: W, shocks: [{change: -0.3, where: {portfolio: C}}]}]; expected A or B"
      })
  void whatCannotBeHonouredIsRefused(String setting, String problem) {
    assertThatThrownBy(() -> Studies.study(BOOKS, setting))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(problem);
  }

  private static List<Double> closings(String... settings) {
    return column(Studies.run(ONE_LINE, settings).table("movements"), "closing");
  }

  static List<Double> column(Table table, String column) {
    return IntStream.range(0, table.rows().size())
        .mapToObj(row -> table.number(row, column))
        .toList();
  }

  private static List<Double> numbers(Table table, int row, String... columns) {
    return List.of(columns).stream().map(column -> table.number(row, column)).toList();
  }
}
