package dev.provisor.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.config.Plan;
import dev.provisor.study.Findings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a price history to the plain values of a study. */
class PriceHistoryTest {
  private static final String STUDY =
      """
      kind: closing
      date: 2026-09-30
      rates: {initial: 0, mean: 0, speed: 1, volatility: 0}
      portfolio:
        lines:
          - {name: Alpha S.A., security: QZ0000000017, cost: 100}
          - {name: Beta, cost: 50}
          - {name: Alpha S.A., security: QZ0000000017, cost: 120}
        history: prices.csv
        rateCorrelation: 0
      stop: {paths: 256}
      """;

  private static final List<LocalDate> DAYS =
      LocalDate.of(2026, 1, 1)
          .datesUntil(LocalDate.of(2027, 1, 1))
          .filter(day -> day.getDayOfWeek().getValue() < 6)
          .toList();

  @TempDir private Path folder;

  @BeforeEach
  void writePrices() {
    wide(row -> row);
  }

  @Test
  void eachLineTakesItsPriceItsHighAndItsVolatility() {
    Plan plan = plan();
    JsonNode portfolio = plan.resolved().path("portfolio");
    JsonNode alpha = portfolio.at("/lines/0");

    assertThat(plan.warnings()).isEmpty();
    assertThat(alpha.path("price").asDouble()).isEqualTo(70);
    assertThat(alpha.path("high").asDouble()).isEqualTo(78);
    assertThat(alpha.path("highDate").asText()).isEqualTo("2026-08-12");
    assertThat(alpha.path("volatilityReturns").asInt()).isEqualTo(194);
    assertThat(portfolio.at("/correlation/0/2").asDouble()).isEqualTo(1);
    assertThat(portfolio.at("/correlation/0/1").asDouble()).isBetween(0.1, 0.9);
    assertThat(run(plan).assumptions())
        .anyMatch(
            text -> text.contains("2026-01-01 to 2026-09-30") && text.contains("Ledoit-Wolf"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed=1", "date=2026-12-31", "kind=pdd"})
  void theResolvedStudyRunsAgainWithNoFile(String setting) throws IOException {
    Plan plan = plan(setting);
    Files.delete(folder.resolve("prices.csv"));

    assertThat(run(again(plan))).isEqualTo(run(plan));
  }

  @Test
  void theExpectedProvisionsDoNotDependOnTheCorrelations() {
    assertThat(run(plan("portfolio.correlation=0.9")).table("lines"))
        .isEqualTo(run(plan()).table("lines"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "%s,-5,oops,1", "%s,1,2,3,4,5", "%s,\"1,5\",9000,0", "2026-11-02,1,2,3"})
  void nothingAfterTheDateIsLookedAt(String later) {
    Plan whole = plan();
    wide(row -> row.compareTo("2026-10") > 0 ? later.replace("%s", row.substring(0, 10)) : row);

    assertThat(plan().resolved()).isEqualTo(whole.resolved());
    assertThat(plan().warnings()).isEmpty();
  }

  /** Its first 200 kB lie after the date, and do not show whether the day comes first. */
  @Test
  void aLargeLongFrenchFileReadsAsTheWideOne() {
    JsonNode expected = plan().resolved();
    List<String> rows = new ArrayList<>();
    for (LocalDate day :
        DAYS.stream().filter(d -> d.isBefore(LocalDate.of(2026, 10, 3))).toList()) {
      String date = day.format(DateTimeFormatter.ofPattern("dd/MM/yyyy"));
      rows.add(date + ";QZ0000000017;Alpha;" + alpha(day).replace('.', ','));
      rows.add(date + ";;BÊTA;" + beta(day).replace('.', ','));
    }
    rows.addAll(Collections.nCopies(7_000, "02/10/2026;QZ0000000025;Autre;n'importe quoi"));
    rows.add("Date;Code ISIN;Libellé;Cours");
    Collections.reverse(rows);
    write("prices.csv", rows);

    assertThat(plan().resolved()).isEqualTo(expected);
    assertThat(plan().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date | 2026-03-31, 2026-08-11, 2026-12-31",
        "rule.monitoring | daily, weekly, monthly",
        "halfYearly | true, false",
        "yearEnd | 12-31, 10-31",
        "rates.initial | 0, 0.01",
        "portfolio.lines.Beta.volatility | 0.2, null",
        "portfolio.lines.alpha s.a..cost | 90, 110",
        "portfolio.lines.QZ0000000017.price | 60, 70"
      })
  void aSweepGivesWhatEachEditedStudyWould(String path, String values) {
    Plan swept = plan("sweep={" + path + ": [" + values + "]}");
    String[] each = values.split(", ", -1);

    for (int point = 0; point < each.length; point++) {
      assertThat(swept.study(point)).isEqualTo(plan(path + "=" + each[point]).study(0));
      assertThat(again(swept).study(point)).isEqualTo(swept.study(point));
    }
    assertThat(swept.study(0)).isNotEqualTo(swept.study(1));
  }

  /** 12 August is a Wednesday. A year that ends in March has a window from 1 October. */
  @ParameterizedTest
  @CsvSource({
    "rule.monitoring=weekly, 71",
    "yearEnd=03-31, 0",
    "yearEnd=11-30, 79",
    "date=2026-08-11, 71"
  })
  void theHighFollowsTheCalendarAndTheRule(String setting, double high) {
    assertThat(plan(setting).resolved().at("/portfolio/lines/0/high").asDouble()).isEqualTo(high);
  }

  @Test
  void aNameOrACodeAddressesEveryLot() {
    JsonNode lines =
        plan("portfolio.lines.Alpha S.A..quantity=7").resolved().at("/portfolio/lines");

    assertThat(lines.findValuesAsText("quantity")).containsExactly("7", "1", "7");
    assertThatThrownBy(() -> plan("portfolio.lines.Bet.cost=1"))
        .hasMessageContaining("no entry called \"Bet\"")
        .hasMessageContaining("Did you mean Beta?");
    assertThatThrownBy(() -> plan("portfolio.lines.Beta.cost=-1")).hasMessageStartingWith("--set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(2026-08-[01].),[^,]* | $1, | missing in the six months before the closing for Alpha S.A. (2026-08-01 to 2026-08-19)",
        "(2026-09-[23].),[^,]* | $1, | the last price is old for Alpha S.A. (2026-09-18)",
        "(2026-01-..),[^,]* | $1,140 | prices jump for Alpha S.A. on 2026-02-02"
      })
  void aDoubtfulSeriesIsNamed(String cells, String replacement, String warning) {
    wide(row -> row.replaceFirst(cells, replacement));

    assertThat(plan().warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aPriceThatDisagreesIsNamedAndKept() {
    Plan plan = plan("portfolio.lines.Beta.price=45");

    assertThat(plan.warnings()).singleElement().asString().contains("Beta (45 against 40");
    assertThat(plan.resolved().at("/portfolio/lines/1/price").asDouble()).isEqualTo(45);
  }

  @Test
  void aLineWithNoHistoryIsRefusedUnlessItHasItsOwnFigures() {
    String renamed = "portfolio.lines.1.name=Gamma";

    assertThatThrownBy(() -> plan(renamed))
        .hasMessageContaining("no price on or before 2026-09-30 for Gamma");
    assertThatThrownBy(() -> plan(renamed, "portfolio.lines.1.price=3"))
        .hasMessageContaining("the volatility of Gamma");
    assertThat(
            plan(renamed, "portfolio.lines.1.price=3", "portfolio.lines.1.volatility=0.2")
                .warnings())
        .anyMatch(text -> text.contains("has no price for Gamma"));
  }

  @Test
  void aBadCellIsRefusedOnlyWhereItIsNeeded() {
    wide(row -> row.replaceFirst("(2026-02-02),[^,]*", "$1,-3"));

    assertThatThrownBy(this::plan)
        .hasMessageContaining("row 24, column B")
        .hasMessageContaining("-3");
    assertThat(plan("date=2026-12-31").warnings()).isEmpty();
  }

  /** Alpha's lots cost 110 on average, and close at 70 after a high of 78. */
  @Test
  void aClosingTakesTheLastDateAndNeedsNoEstimate() {
    wide(row -> row.compareTo("2026-07") < 0 ? "" : row);
    Plan plan = plan("date=null");

    assertThat(plan.warnings()).singleElement().asString().contains("no date", "2026-12-31");
    assertThat(run(plan).table("movements").number(0, "closing")).isEqualTo(80);
    assertThat(
            run(plan("date=2026-12-31", "portfolio={lines: {cost: 10, price: 7, high: 8}}"))
                .table("movements")
                .number(0, "closing"))
        .isEqualTo(3);
  }

  @Test
  void anUndatedStudyTakesTheLastPricesAndTheVolatilityOfASeriesFile() {
    String file = "portfolio.lines.1.volatility={file: prices.csv, column: Beta}";
    JsonNode beta = plan("kind=pdd", "date=null").resolved().at("/portfolio/lines/1");

    assertThat(beta.path("price").asText()).isEqualTo(beta(DAYS.get(DAYS.size() - 1)));
    assertThat(beta.has("high")).isFalse();
    assertThat(beta.path("volatility"))
        .isEqualTo(
            plan("kind=pdd", "date=null", file).resolved().at("/portfolio/lines/1/volatility"));
  }

  @Test
  void aFrenchInventoryGivesItsTreatmentsAndItsLabels() {
    Plan plan =
        inventory(
            "Libellé;ISIN;Portefeuille;Canton;Classe d'actif;Secteur;Quantité;PRU;Seuil;Valeur recouvrable;Échéance de la valeur recouvrable;Jugement;Motif",
            "Alpha;QZ0000000017;Vie;PERP;Actions;Énergie;20;100;70%;85,5;31/12/2028;-;",
            "Beta;;Vie;;OPCVM monétaire;Banque;30;50;;;;À déprécier;Litige");
    JsonNode lines = plan.resolved().at("/portfolio/lines");

    assertThat(plan.warnings()).isEmpty();
    assertThat(lines.get(0).toString())
        .contains(
            "\"threshold\":0.7,\"recoverableValue\":85.5,\"recoverableUntil\":\"2028-12-31\"",
            "\"portfolio\":\"Vie\",\"canton\":\"PERP\",\"row\":2",
            "{\"class\":\"Actions\",\"Classe d'actif\":\"Actions\",\"Secteur\":\"Énergie\"}");
    assertThat(lines.get(1).toString()).contains("\"judgement\":\"impair\",\"reason\":\"Litige\"");
  }

  @Test
  void doubtfulTreatmentsAreNamed() {
    assertThat(inventory("name;quantity;cost;seuil", "Beta;20;50;30%").warnings())
        .anyMatch(text -> text.contains("for a fall of 30%, write 70%"));
    assertThatThrownBy(() -> inventory("name;quantity;cost;valeur recouvrable", "Beta;200;50;9000"))
        .hasMessageContaining("look like totals");
    assertThatThrownBy(() -> inventory("name;cost;jugement", "Beta;50;peut-être"))
        .hasMessageContaining("row 2, column C");
  }

  @Test
  void aForeignLinesPricesAreConvertedAsItsCostIs() {
    Plan plan =
        inventory(
            "name,security,quantity,cost,currency,fx rate",
            "Alpha,QZ0000000017,20,100,USD,0.9",
            "Beta,,30,50,EUR,1");
    JsonNode alpha = plan.resolved().at("/portfolio/lines/0");

    assertThat(alpha.path("cost").asDouble()).isCloseTo(90, within(1e-9));
    assertThat(alpha.path("price").asDouble()).isCloseTo(63, within(1e-9));
    assertThat(alpha.path("high").asDouble()).isCloseTo(70.2, within(1e-9));
    assertThat(plan.warnings()).anyMatch(text -> text.contains("Alpha (1 USD = 0.9 EUR)"));
    assertThatThrownBy(() -> inventory("name,quantity,cost,quotedIn", "Beta,20,45,USD"))
        .hasMessageContaining("Beta is quoted in USD");
  }

  @Test
  void aHistoryInAnotherCurrencyNeedsARate() throws IOException {
    Path file = folder.resolve("prices.csv");
    Files.writeString(
        file, Files.readString(file).replace("QZ0000000017", "Alpha QZ0000000017 (GBp)"));

    assertThatThrownBy(this::plan).hasMessageContaining("Alpha S.A. is quoted in GBX");
    assertThat(
            plan("portfolio.history.exchangeRates={GBP: 1.2}")
                .resolved()
                .at("/portfolio/lines/0/price")
                .asDouble())
        .isCloseTo(0.84, within(1e-12));
  }

  /** It steps between 70 and 71, but for 79 on 30 June and 78 on 12 August. */
  private static String alpha(LocalDate day) {
    return switch (day.toString()) {
      case "2026-06-30" -> "79.0";
      case "2026-08-12" -> "78.0";
      default -> DAYS.indexOf(day) % 2 == 0 ? "70.0" : "71.0";
    };
  }

  private static String beta(LocalDate day) {
    int i = DAYS.indexOf(day);
    return String.format(Locale.ROOT, "%.1f", 40.1 + 0.4 * (i % 2) + 0.2 * (i % 3));
  }

  /** No line uses the last column, which is full of errors. */
  private void wide(UnaryOperator<String> edit) {
    Function<LocalDate, String> row = day -> day + "," + alpha(day) + "," + beta(day) + ",#REF!";
    write(
        "prices.csv",
        Stream.concat(Stream.of("Date,QZ0000000017,Beta,Broken"), DAYS.stream().map(row).map(edit))
            .toList());
  }

  private Plan inventory(String... rows) {
    write("lines.csv", List.of(rows));
    return plan("portfolio.lines=lines.csv");
  }

  private void write(String name, List<String> rows) {
    try {
      Files.write(folder.resolve(name), rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Plan plan(String... settings) {
    return Plan.parse(STUDY, "study.yaml", folder, List.of(settings));
  }

  private Plan again(Plan plan) {
    return Plan.parse(plan.resolved().toString(), "result.json", folder, List.of());
  }

  private static Findings run(Plan plan) {
    return plan.study(0).run(Studies.ENGINE);
  }
}
