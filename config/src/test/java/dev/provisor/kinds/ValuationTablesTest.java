package dev.provisor.kinds;

import static dev.provisor.kinds.Insurers.CERTAIN;
import static dev.provisor.kinds.Insurers.COMPANY;
import static dev.provisor.kinds.Insurers.GUARANTEED;
import static dev.provisor.kinds.Insurers.balance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.keys.BadInput;
import dev.provisor.study.Bumpable;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Table;
import dev.provisor.text.Language;
import dev.provisor.text.Message;
import dev.provisor.valuation.ValuationStudy;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a valuation shows beside its answer, against sums that can be done by hand. */
class ValuationTablesTest {
  private static final String[] LOTS = {
    "stop.paths=8",
    "holdings.equities.0.quantity=2",
    "holdings.equities.0.provision=10",
    "holdings.funds=[{quantity: 3, cost: 10, price: 11, asset: equity}]"
  };

  @Test
  void theBooksAreTheListsAddedUp() {
    Findings found = Studies.run(COMPANY, LOTS);

    Table books = found.table("books");
    assertThat(IntStream.range(0, 3).mapToDouble(row -> books.number(row, "bookValue")))
        .containsExactly(890.0 + 12, 2.0 * (125 - 10) + 30, 50.0);
    assertThat(books.rows()).hasSize(10);
    assertThat(books.number(7, "bookValue")).isEqualTo(25);
    assertThat(found.table("bonds").number(0, "bookValue")).isEqualTo(902);
    assertThat(found.table("lines").where("line", "holdings.equities.0").number(0, "cost"))
        .isEqualTo(250);
    assertThat(found.assumptions()).anyMatch(text -> text.contains("12 years"));
  }

  @Test
  void aCheckSaysWhatEachListAddsUpTo() {
    assertThat(
            ((ValuationStudy) Studies.study(COMPANY, LOTS))
                .summary().stream().map(Message::english))
        .hasSize(8)
        .startsWith(
            "holdings.bonds: one line, 902 in the books and 892 at market value.",
            "holdings.equities: one line, 230 in the books and 200 at market value.",
            "holdings.funds: one line, 30 in the books and 33 at market value.",
            "holdings.property: one line, 50 in the books and 60 at market value.",
            "ownHoldings.funds: one line, 20 in the books and 25 at market value.",
            "savings: one model point, with reserves of 900.");
  }

  @Test
  void theCapitalAddsUpFromTheShocksToTheRatio() {
    Findings found =
        Studies.run(
            COMPANY,
            "stop.paths=16",
            "solvency.modules=[equity, lapse]",
            "accounting.taxRate=0.25",
            "holdings.bonds.0.marketValue=1050");

    Table capital = found.table("capital");
    for (String column : List.of("gross", "net")) {
      double sum =
          Stream.of("basic", "profit-sharing", "operational", "tax")
              .mapToDouble(module -> capital.where("module", module).number(0, column))
              .sum();
      assertThat(sum).isCloseTo(balance(found, "scr"), within(1e-9));
    }
    assertThat(capital.where("module", "tax").number(0, "net")).isNegative();
    double assets = balance(found, "assets");
    double net = assets - balance(found, "bestEstimate");
    assertThat(balance(found, "deferredTax"))
        .isCloseTo(net - balance(found, "riskMargin") - balance(found, "ownFunds"), within(1e-9))
        .isNotZero();
    assertThat(balance(found, "solvencyRatio"))
        .isEqualTo(balance(found, "ownFunds") / balance(found, "scr"));
    assertThat(balance(found, "guaranteed") + balance(found, "discretionary"))
        .isCloseTo(balance(found, "bestEstimate"), within(1e-9));
    assertThat(balance(found, "discretionary")).isPositive();
    Table shocks = found.table("shocks");
    int lapse = shocks.rows().size() - 1;
    double lost = net - shocks.number(lapse, "assets") + shocks.number(lapse, "bestEstimate");
    assertThat(shocks.number(lapse, "net")).isCloseTo(lost, within(1e-9));
    assertThat(shocks.number(lapse, "gross") - lost)
        .isCloseTo(
            balance(found, "discretionary") - shocks.number(lapse, "discretionary"), within(1e-9));
    assertThat(shocks.number(lapse, "leakage")).isNotZero();
    assertThat(Language.ENGLISH.word(found.answer()).toString()).contains("best estimate", "SCR");
  }

  @Test
  void theMeansOfACertainRunAreThoseOfItsOneScenario() {
    Findings found =
        Studies.run(
            COMPANY,
            Stream.concat(Stream.of(CERTAIN), Stream.of("holdings.equities.0.cost=200"))
                .toArray(String[]::new));

    // The table of accounts gives rates to the basis point.
    assertThat(found.table("accounts").where("year", 3).number(0, "creditedRate"))
        .isCloseTo(found.table("scenario").where("year", 3).number(0, "creditedRate"), within(5e-5))
        .isPositive();
    Table held = found.table("scenarioPdd").where("line", "holdings.equities.0");
    double tenYears =
        IntStream.range(0, held.rows().size())
            .filter(row -> held.number(row, "year") <= 10)
            .mapToDouble(row -> held.number(row, "pdd"))
            .sum();
    assertThat(found.table("lines").number(0, "meanPdd"))
        .isCloseTo(tenYears / 10, within(1e-9))
        .isPositive();
  }

  /** The certainty equivalent grows with mean inflation, which here is the only one. */
  @Test
  void aCertainRunWithInflationHasNoTimeValue() {
    DoubleFunction<Findings> run =
        rate ->
            Studies.run(
                GUARANTEED,
                "horizon=10",
                "solvency.modules=[]",
                "economy.inflation={initial: %s, mean: %s, speed: 0.2, volatility: 0}"
                    .formatted(rate, rate),
                "savings.0.unitExpenses=0.5",
                "savings.0.count=10");
    Findings found = run.apply(0.04);

    assertThat(balance(found, "timeValue")).isCloseTo(0, within(1e-9));
    assertThat(balance(found, "bestEstimate"))
        .isGreaterThan(balance(run.apply(0), "bestEstimate") + 5);
  }

  @Test
  void theHeadlineIsTheBestEstimate() {
    Bumpable.Headline headline = ((ValuationStudy) Studies.study(COMPANY, CERTAIN)).headline();

    assertThat(Job.fixed("", headline.simulation(), headline.stop()).onOnePath().mean(0))
        .isCloseTo(balance(Studies.run(COMPANY, CERTAIN), "bestEstimate"), within(1e-9));
  }

  @Test
  void aSoundCompanyIsWarnedOfNothingButWhatTheFormulaLeavesOut() {
    double reserve =
        Studies.run(GUARANTEED, "solvency.modules=[]").table("contracts").number(1, "reserve");

    assertThat(
            Studies.run(
                    GUARANTEED,
                    "solvency.minimumFloor=1000",
                    "annuities.0.reserve=" + 1.01 * reserve)
                .warnings())
        .singleElement()
        .asString()
        .startsWith("The SCR leaves out");
    assertThat(Studies.run(GUARANTEED, "solvency.modules=[equity]").warnings())
        .anyMatch(warning -> warning.startsWith("The floor of the MCR"));
  }

  @Test
  void aShortfallAndAShortHorizonAreGivenTheirSize() {
    Findings found =
        Studies.run(
            GUARANTEED,
            "holdings.cash=0",
            "annuities=[]",
            "savings.0.reserve=1200",
            "horizon=1",
            "solvency.modules=[]");

    // In a year, 5% of the contracts are surrendered and 0.3% end by a death.
    assertThat(found.warnings())
        .anyMatch(warning -> warning.contains("provisions of 1,200: it is 110 short"))
        .anyMatch(warning -> warning.startsWith("95% of the best estimate"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "holdings.cash", "holdings.bonds.0.nominal", "holdings.bonds.0.bookValue",
            "holdings.bonds.0.marketValue",
        "holdings.equities.0.purchaseWeight", "savings.0.reserve", "savings.0.unitExpenses",
            "savings.0.count",
        "annuities.0.amount", "annuities.0.reserve"
      })
  void anAmountThatIsNegativeOrAbsurdIsRefusedByItsKey(String key) {
    for (String amount : List.of("-1", "1e30")) {
      assertThatThrownBy(() -> Studies.study(GUARANTEED, key + "=" + amount))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining(key);
    }
  }
}
