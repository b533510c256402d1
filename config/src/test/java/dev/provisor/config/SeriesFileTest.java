package dev.provisor.config;

import static dev.provisor.config.Folder.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.config.tables.TableFiles;
import dev.provisor.config.text.StudyText;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Extrapolation;
import dev.provisor.rates.Instrument;
import dev.provisor.rates.Quote;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesFileTest {
  private Folder folder;

  /** Keys that take files, as the records of a kind have them. */
  public record Keys(
      @FromFile(FromFile.Layout.HISTORY) Optional<List<Dated>> history,
      @FromFile(FromFile.Layout.ROWS) Optional<List<Contract>> contracts,
      @FromFile(FromFile.Layout.CURVE) Optional<Curve> curve) {}

  public record Dated(LocalDate date, double value) {}

  public record Contract(
      @Key(doc = "", headers = "provision mathématique") double reserve,
      @Key(doc = "", orElse = "8") int term,
      Optional<LocalDate> start,
      Optional<Boolean> open) {
    public Contract {
      Require.positive(reserve, "reserve");
    }
  }

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
  }

  private Keys read(String key, String table, String... options) {
    folder.with("t.csv", table.replace("//", "\n"));
    StudyText text =
        StudyText.parse(key + ": {file: t.csv, " + String.join(", ", options) + "}", "s.yaml");
    return (Keys)
        new Binder(new FileReferences(new TableFiles(folder.path())), text.places())
            .bind(text.root(), Shape.of(Keys.class), "");
  }

  private List<Dated> history(String table, String... options) {
    return read("history", table, options).history().orElseThrow();
  }

  private List<Quote> quotes(String table, String... options) {
    return read("curve", table, options).curve().orElseThrow().rates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,value//2024-01-31,1200.5//2024-02-29,1300",
        "2024-01-31T17:30:00,1200.5//2024-02-29 00:00,1300",
        "Indice//Date;31/12/2024////Jour;CAC//29/02/2024;1 300//31/01/2024;1 200,5",
        ",Date,Open,Close,Adj Close//0,1/31/2024,1,2,1200.5//1,2/15/2024,1,2,null//2,2/29/2024,1,2,1300",
        "\"Date\",\"Dernier\",\"Vol.\"//\"Févr 2024\",\"1.300,00\",\"1,5B\"//\"Jan 2024\",\"1.200,50\",\"-\"",
        "mois;indice//janv-24;1200,5//févr.-24;1300",
        "x;y//31 janvier 2024;1200,5//29 Feb 2024;1300",
        "date,close//\"Jan 31, 2024\",1200.5//29.02.24,1300",
        "date,close//20240131,1200.5//2024/02,1300",
        "date,close//45322,1200.5//45351,1300",
        "Price,Close,High//Ticker,AAA,AAA//Date,,//2024-01-31,1200.5,1//2024-02-29,1300,1",
        "Libellé;Indice;Codes//idBank;001759970;//Mise à jour;15/03/2024;//Période;;//2024-02;1300;A//2024-01;1200,5;A",
        "Security,X//Start Date,1/31/2024//Period,D////Date,PX_LAST,PX_VOLUME//2/29/2024,1300,1//2/1/2024,#N/A N/A,1//1/31/2024,1200.5,1",
        "Close//2024-01-31,1200.5//2024-02-29,1300",
        "Date;Close//1;2024-01-31;1200,5//2;2024-02-29;1300",
        "Index,A.Open,A.Adjusted//2024-01-31,1,1200.5//2024-02-29,1,1300",
        "Close,Date//-,-//1200.5,2024M01//1300,2024 Feb (p)//1250,Moyenne"
      })
  void aHistoryComesOldestFirstWhateverItsDates(String table) {
    assertThat(history(table))
        .containsExactly(
            new Dated(LocalDate.of(2024, 1, 31), 1200.5),
            new Dated(LocalDate.of(2024, 2, 29), 1300));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-T1, 2020-03-31",
    "2020Q4, 2020-12-31",
    "T2 2020, 2020-06-30",
    "3T20, 2020-09-30",
    "1er trimestre 2020, 2020-03-31",
    "2020-S1, 2020-06-30",
    "2020, 2020-12-31"
  })
  void aPeriodStandsForItsLastDay(String period, LocalDate end) {
    assertThat(history("Période;Indice//" + period + ";100")).containsExactly(new Dated(end, 100));
  }

  @Test
  void equalHeadersAreToldApartByALabelOrALetterAndNeverInSilence() {
    String table = "Ticker,AAA,,BBB,//Price,Open,Close,Open,Close//Date,,,,//2024-01-02,1,2,3,4";
    refused(() -> history(table)).hasMessageContainingAll("AAA Close, BBB Close", "column: AAA}");
    refused(() -> history(table, "column: Close")).hasMessageContaining("several columns");
    assertThat(history(table, "column: AAA").get(0).value()).isEqualTo(2);
    assertThat(history(table, "column: BBB Open").get(0).value()).isEqualTo(3);
    assertThat(history(table, "columns: {date: A, value: E}").get(0).value()).isEqualTo(4);
    refused(() -> history("Date,Close,Close//2024-01-02,1,2")).hasMessageContaining("column: B}");
  }

  @Test
  void seriesSideBySideKeepTheirOwnDates() {
    String table = "AAA,,,BBB,//Date,Last,,Date,Last//2024-01-02,1,,2024-01-05,2//2024-01-03,1,,,";
    assertThat(history(table, "column: BBB"))
        .containsExactly(new Dated(LocalDate.of(2024, 1, 5), 2));
  }

  @Test
  void aCellTooManyIsNoRowNameWhereItCouldBeSomethingElse() {
    refused(() -> history("date,close//2024-01-02,50,1//2024-01-03,50,2"))
        .hasMessageContaining("found 3 cells");
    refused(() -> quotes("maturity;rate//1;0,03;0,04//2;0,031;0,041"))
        .hasMessageContaining("found 3 cells");
  }

  private String curveWarnings(String rows) {
    folder.with("t.csv", "maturity,rate\n" + rows.replace("//", "\n"));
    return String.join("\n", folder.load("kind: curve\ncurve: t.csv").inputs().get(0).warnings());
  }

  @Test
  void aRateOfImplausibleSizeIsNamed() {
    assertThat(curveWarnings("1,-0.006//2,0.002//10,0.021//30,0.035")).isEmpty();
    assertThat(curveWarnings("1,-0.3//2,-0.2//5,0.1")).contains("-30%", "percent: rate");
    assertThat(curveWarnings("1,0.03//2,0.031//3,0.0032//4,0.033")).contains("rate in row 4");
    refused(() -> curveWarnings("1,0.97//2,0.94")).hasMessageContaining("discount factors");
  }

  @Test
  void aHistoryOfRatesIsInPercentOnceAndHasNoSplits() {
    String rows =
        IntStream.range(10, 30)
            .mapToObj(day -> "2024-01-" + day + "," + (day < 20 ? "0.1" : "0.9") + day % 3)
            .collect(Collectors.joining("\n"));
    String study = "kind: calibrate\nhistories: [{values: t.csv, name: %s}]";
    folder.with("t.csv", "date,rate (%)\n" + rows);
    Plan rates = folder.load(study.formatted("rates, model: vasicek, inPercent: true"));
    assertThat(rates.resolved().at("/histories/0/values/0/value").asDouble()).isEqualTo(0.11);
    folder.with("t.csv", "date,close\n" + rows);
    assertThat(folder.load(study.formatted("rates, model: vasicek, inPercent: true")).warnings())
        .noneMatch(warning -> warning.contains("jumps"));
    assertThat(folder.load(study.formatted("A")).warnings())
        .anyMatch(warning -> warning.contains("jumps on 2024-01-20"));
    assertThat(folder.load(study.formatted("A, from: 2024-01-20")).warnings())
        .noneMatch(warning -> warning.contains("jumps"));
  }

  @Test
  void theDayComesFirstUnlessTheDatesOrAnOptionSayOtherwise() {
    String table = "date,close//01/02/2024,1//01/03/2024,2//01/04/2024,3";
    assertThat(history(table).get(0).date()).isEqualTo("2024-02-01");
    assertThat(history(table, "dates: month-first").get(0).date()).isEqualTo("2024-01-02");
    assertThat(folder.portfolio("{cost: 1, price: 1, volatility: t.csv}").warnings())
        .anyMatch(w -> w.contains("dates: month-first"));
  }

  @Test
  void aBadHistoryNamesItsCell() {
    refused(() -> history("date,close//31/01/2024,1//30/02/2024,2"))
        .hasMessageContaining("row 3, column A (date): found \"30/02/2024\"");
    refused(() -> history("date,close//31/01/2024,1//2024-01-31,2"))
        .hasMessageContaining("another than in row 2");
    refused(() -> history("date,A,B//31/01/2024,1,2"))
        .hasMessageContaining("several columns of figures: A, B");
    folder.with("t.csv", "date,close\n2024-01-01,1\n2024-01-02,0\n2024-01-03,1");
    refused(() -> folder.portfolio("{cost: 1, price: 1, volatility: t.csv}"))
        .hasMessageContaining("row 3, column B (close): found 0");
  }

  @Test
  void aVolatilityIsTheDeviationOfTheLogReturnsAYear() {
    folder.with(
        "t.csv",
        "date,A,B\n2020-01-01,1,100\n2021-01-01,1,120\n2022-01-01,1,90\n2023-01-01,1,99\n2024-01-01,1,130");
    Plan plan = folder.portfolio("{cost: 1, price: 1, volatility: {file: t.csv, column: B}}");
    // NumPy: diff(log([100, 120, 90, 99, 130])).std(ddof=1)
    assertThat(Folder.lines(plan).get(0).volatility())
        .isCloseTo(0.24636498527382078, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maturity,rate//0.5,-0.001//2,0.03176",
        "0.5,-0.001//2,0.03176",
        "Courbe au 31/12////Échéance;Taux (%)//2 ans;3,176//6M;-0,1",
        "T;EUR//0,5;-0,1 %//2;3,176 %//3;",
        "year,zero//0,0//0.5,-0.001//2,0.03176",
        "Maturité;Taux//(mois);%//6;-0,1//24;3,176",
        "Tenor (M),Rate//6,-0.001//24,0.03176",
        "Maturité (semaines);Taux//26;-0,001//104;0,03176",
        "maturity,rate//1,0.5,-0.001//2,2,0.03176",
        ",Maturité,spot_2015//0,0.5,-0.001//1,2,0.03176"
      })
  void aCurveIsReadInAnyOfItsLayouts(String table) {
    assertThat(quotes(table)).containsExactly(new Quote(0.5, -0.001), new Quote(2, 0.03176));
  }

  @Test
  void oneOfSeveralCurvesIsChosenAndTheOtherKeysReachTheCurve() {
    String table = "Maturite;spot_2015;up;spot_2016//1;-0,0015;0,0085;-0,003";
    refused(() -> quotes(table)).hasMessageContaining("{file: t.csv, column: spot_2015}");
    Curve curve = read("curve", table, "column: SPOT_2016", "shift: 1%").curve().orElseThrow();
    assertThat(curve)
        .isEqualTo(
            new Curve(
                List.of(new Quote(1, -0.003)),
                Instrument.ZERO,
                new Extrapolation.FlatForward(),
                0.01));
    refused(() -> quotes(table, "column: Maturite"))
        .hasMessageEndingWith("expected one of spot_2015, up, spot_2016");
    refused(() -> quotes(table, "colum: up")).hasMessageContaining("Did you mean column");
    refused(() -> quotes("maturity,rate//1,3.1"))
        .hasMessageContainingAll("t.csv, row 2, column B (rate): found 3.1", "percent: rate");
    assertThat(quotes("maturity,rate//1,3.1", "percent: rate"))
        .containsExactly(new Quote(1, 0.031));
  }

  @Test
  void rowsAreReadByTheirKeysOrTheirOtherHeaders() {
    String table =
        "Provision mathématique (€);start;open;term//1 000,5;31/01/2024;oui;10//200;;;//Total;;;";
    assertThat(read("contracts", table).contracts().orElseThrow())
        .containsExactly(
            new Contract(1000.5, 10, Optional.of(LocalDate.of(2024, 1, 31)), Optional.of(true)),
            new Contract(200, 8, Optional.empty(), Optional.empty()));
    refused(() -> read("contracts", "reserve,term//1,2//-1,2"))
        .hasMessageStartingWith("t.csv, row 3, column A (reserve)");
    refused(() -> read("contracts", "reserve,term//1,2.5"))
        .hasMessageContaining("expected a whole number");
    refused(() -> read("contracts", "term//1")).hasMessageContaining("has no column for reserve");
  }
}
