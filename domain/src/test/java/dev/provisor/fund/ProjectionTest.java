package dev.provisor.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Line;
import dev.provisor.rates.Vasicek;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectionTest {
  private static final Mix MIX = new Mix(0.15, 0.05, 0.03);

  /** Each with the share of the assets that it destroys. */
  static Stream<Arguments> stresses() {
    return Stream.of(
        Arguments.of(Stress.NONE, 0),
        Arguments.of(
            new Stress(List.of(), new Stress.Falls(0.4, 0.25, 0), Stress.Lapses.NONE),
            0.15 * 0.4 + 0.05 * 0.25),
        Arguments.of(
            new Stress(List.of(), new Stress.Falls(0, 0, 0.1), Stress.Lapses.NONE),
            0.77 * 0.4 * 0.1),
        Arguments.of(new Stress(List.of(), Stress.Falls.NONE, new Stress.Lapses(1.5, 0.4)), 0),
        Arguments.of(new Stress(List.of(), Stress.Falls.NONE, new Stress.Lapses(1, 1)), 0));
  }

  @ParameterizedTest
  @MethodSource("stresses")
  void withNoChanceTheFlowsAreWorthTheAssetsToTheLastDigits(Stress stress, double lost) {
    Fund fund = Funds.fund(0);
    List<Markets> scenario = Funds.neutral(fund, new Vasicek(0.01, 0.07, 0.3, 0), 25).scenario(0);
    Projection projection = new Projection(fund, MIX, stress.on(scenario), stress);
    double assets = new Projection(fund, MIX, scenario, Stress.NONE).sheet().value();
    assertThat(projection.runOff().total()).isCloseTo((1 - lost) * assets, within(1e-9));
  }

  @Test
  void aShockToTheCurveCostsWhatTheBondsLoseAndNothingElse() {
    Fund fund = Funds.fund(0);
    List<Double> curve =
        IntStream.rangeClosed(0, 16).mapToObj(t -> StrictMath.exp(-0.01 * t)).toList();
    Stress stress = new Stress(curve, Stress.Falls.NONE, Stress.Lapses.NONE);
    List<Markets> scenario = Funds.neutral(fund, Vasicek.constant(0.02), 10).scenario(0);
    Ladder bonds = new Ladder(fund.bonds());
    double before = bonds.value(scenario.get(0).yields());
    double after = bonds.value(new Yields(6, t -> StrictMath.exp(-0.03 * t)));
    double assets = before + 180;
    Mix today = new Mix(80 / assets, 70 / assets, 30 / assets);
    assertThat(new Projection(fund, today, stress.on(scenario), stress).runOff().total())
        .isCloseTo(after + 180, within(1e-9));
  }

  @Test
  @Tag("monte-carlo")
  void underTheRiskNeutralMeasureTheFlowsAreWorthTheAssetsWithinTheInterval() {
    Fund fund = Funds.fund(0.25);
    FundScenarios scenarios = Funds.neutral(fund, Funds.RATES, 12);
    SummaryStatistics leak = new SummaryStatistics();
    for (int number = 0; number < 10_000; number++) {
      Projection projection = new Projection(fund, MIX, scenarios.scenario(number), Stress.NONE);
      double assets = projection.sheet().value();
      leak.addValue(projection.runOff().total() / assets - 1);
    }
    double halfWidth = 1.96 * Math.sqrt(leak.getVariance() / leak.getN());
    assertThat(halfWidth).isLessThan(0.003);
    assertThat(leak.getMean()).isCloseTo(0, within(halfWidth));
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0.05", "0, 0", "0.9, 0.1"})
  void ownFundsMoveByTheResultKeptAndTheCapitalisationReserveEvenInRuin(
      double equity, double property) {
    Fund fund = Funds.fund(0.6);
    FundScenarios scenarios = Funds.neutral(fund, new Vasicek(0.02, 0.025, 0.1, 0.03), 30);
    for (int number = 0; number < 30; number++) {
      Projection projection =
          new Projection(
              fund, new Mix(equity, property, 0), scenarios.scenario(number), Stress.NONE);
      for (int i = 0; i < 30; i++) {
        FundBalance before = projection.sheet();
        Year year = projection.advance();
        FundBalance after = projection.sheet();
        double kept = year.result() - year.flows().tax() - year.flows().shareholders();
        double capitalised = after.capitalisationReserve() - before.capitalisationReserve();
        assertThat(after.ownFunds() - before.ownFunds())
            .isCloseTo(kept + capitalised, within(1e-6));
      }
    }
  }

  @Test
  void withNoChanceEveryAssetReturnsTheShortRate() {
    Fund fund = Funds.fund(0);
    Projection projection =
        new Projection(
            fund, MIX, Funds.neutral(fund, Vasicek.constant(0.03), 2).scenario(0), Stress.NONE);
    assertThat(projection.advance().financialReturn())
        .isCloseTo(StrictMath.expm1(0.03), within(1e-12));
    assertThat(projection.advance().financialReturn())
        .isCloseTo(StrictMath.expm1(0.03), within(1e-12));
  }

  @Test
  void aFundWithNoBondsLosesNothingToSpreads() {
    Fund fund = Funds.fund(0);
    List<Markets> scenario = Funds.neutral(fund, Vasicek.constant(0.03), 5).scenario(0);
    Stress spread = new Stress(List.of(), new Stress.Falls(0, 0, 0.1), Stress.Lapses.NONE);
    Mix noBonds = new Mix(0.5, 0.25, 0.25);
    Projection projection = new Projection(fund, noBonds, scenario, spread);
    double assets = projection.sheet().value();
    assertThat(projection.runOff().total()).isCloseTo(assets, within(1e-9));
  }

  @Test
  void aWorthlessLineIsNeverBought() {
    List<Line> lines = List.of(Line.of("A", 1, 90, 100, 0), Line.of("B", 1, 10, 0, 0));
    Fund fund = Funds.fund(new Equity(lines, 0, 0, 0, 0.1), 0);
    List<Markets> scenario = Funds.neutral(fund, Vasicek.constant(0.03), 5).scenario(0);
    Projection projection = new Projection(fund, MIX, scenario, Stress.NONE);
    double assets = projection.sheet().value();
    assertThat(projection.runOff().total()).isCloseTo(assets, within(1e-9));
  }

  @Test
  void onceEveryoneHasLeftNoRateIsCredited() {
    Fund fund = Funds.fund(0);
    List<Markets> scenario = Funds.neutral(fund, Vasicek.constant(0.03), 1).scenario(0);
    Stress allLeave = new Stress(List.of(), Stress.Falls.NONE, new Stress.Lapses(1, 1));
    assertThat(new Projection(fund, MIX, scenario, allLeave).advance().creditedRate()).isZero();
  }

  @Test
  void wealthIsOwnFundsAtMarketAndTheInsurersPartOfTheGainOnEquity() {
    FundBalance sheet = new FundBalance(1100, 1000, 900, 0, 20, 0, 50);
    assertThat(sheet.ownFundsAtMarket()).isEqualTo(88);
    assertThat(sheet.wealth(Funds.CONTRACTS)).isCloseTo(88 + 0.05 * 0.9 * 50, within(1e-12));
  }
}
