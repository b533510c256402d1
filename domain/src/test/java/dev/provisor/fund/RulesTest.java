package dev.provisor.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Line;
import dev.provisor.market.BlackScholes;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource({"100, -200, 140", "100, 50, 0", "100, -60, 60", "190, -200, 200", "0, -200, 40"})
  void thePreTakesUpALatentLossInPartsAndNeverExceedsIt(double held, double gain, double expected) {
    assertThat(new Accounting(Funds.STATUTORY, 0, 5, 0, 0, 0).liquidityProvision(held, gain))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"10, 4, 4", "10, -4, -4", "10, -25, -10"})
  void theCapitalisationReserveTakesGainsAndBearsLossesWhileItLasts(
      double held, double gain, double expected) {
    assertThat(Accounting.capitalised(held, gain)).isEqualTo(expected);
  }

  /** On a reserve of 1,000 with charges of 6. */
  @ParameterizedTest
  @CsvSource({
    "0.95, 0.003, 40, 32", // the contract: 38 - 6
    "0.95, 0.003, 20, 13.7", // the law: 17 + 2.7 - 6
    "0.5, 0.008, 40, 26", // the law, with a technical loss: 34 - 2 - 6
    "0.95, 0.003, -30, 5" // the guarantee
  })
  void policyholdersGetTheMostOfContractLawAndGuarantee(
      double share, double expenses, double income, double expected) {
    Contracts contracts =
        new Contracts(1000, 0, 0.005, 0, share, 0.006, expenses, 0, Funds.SURRENDER);
    assertThat(contracts.allotment(income, 1000)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void theProfitReservePaysWhatIsWantedWhileItCan() {
    ProfitReserve reserve = new ProfitReserve(16);
    assertThat(reserve.close(10, 7)).isEqualTo(7);
    assertThat(reserve.close(1, 50)).isEqualTo(20);
    assertThat(reserve.held()).isZero();
  }

  @Test
  void aProfitIsPaidOutEightYearsAfterItWasSetAside() {
    ProfitReserve reserve = new ProfitReserve(0);
    double[] paid =
        IntStream.range(0, 10).mapToDouble(year -> reserve.close(year == 0 ? 5 : 0, 0)).toArray();
    assertThat(paid).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 5, 0);
  }

  @ParameterizedTest
  @CsvSource({"-0.09, 0.36", "-0.03, 0.21", "0, 0.06", "0.02, 0.035", "0.08, 0.01"})
  void surrendersRiseWhenTheFundPaysLessThanTheMarket(double gap, double expected) {
    assertThat(Funds.SURRENDER.rate(gap)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0.1, 0.15", "1.5, 0.8, 1", "0.5, 0.1, 0.05", "0.5, 0.6, 0.4"})
  void aLapseShockStopsAtEveryoneOrAtTwentyPointsLess(double factor, double rate, double expected) {
    assertThat(new Stress.Lapses(factor, 0).of(rate)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aLossIsSetAgainstLaterProfits() {
    assertThat(DoubleStream.of(-10, 4, 14, 4).map(new Tax(0.25)::on).toArray())
        .containsExactly(0, 0, 2, 1);
  }

  @Test
  void eachLotHasItsOwnBarrierAndTheOldestIsSoldFirstWithItsProvision() {
    Lots lots = new Lots(Line.of("A", 2, 120, 100, 0.2), Funds.GAAP, 1);
    lots.buy(2, 100);
    // A peak of 90 is under 80% of the first cost, and over 80% of the second.
    assertThat(lots.close(70, 90)).isEqualTo(100);
    assertThat(lots.sell(0.75, 80)).isEqualTo(2 * (80 - 70) + (80 - 100));
    assertThat(lots.provision()).isZero();
    assertThat(lots.book()).isEqualTo(100);
  }

  @Test
  void depreciationComesBackAsAGainWhenPropertyIsSold() {
    PropertyHoldings property =
        new PropertyHoldings(new Property(100, 100, new BlackScholes(0), 0, 0, 0, 0.02));
    assertThat(property.depreciate()).isEqualTo(2);
    assertThat(property.tradeTo(50, 1)).isEqualTo(1);
    assertThat(property.tradeTo(80, 1)).isZero();
    assertThat(property.book()).isEqualTo(79);
  }

  @Test
  void equityIsBookedNetOfItsProvisionAndMustBeWorthSomething() {
    assertThat(Funds.fund(0).equity().bookValue())
        .isCloseTo(0.5 * 90 + 0.3 * (140 - 40), within(1e-12));
    List<Line> worthless = List.of(Line.of("A", 2, 100, 0, 0.2));
    assertThatThrownBy(() -> new Equity(worthless, 0, 0, 0, 0))
        .hasMessageContaining("worth nothing");
  }

  /** The other assets stand at 950 in the books, and the fund owes 952. */
  @Test
  void assetsShortOfTheReservesAreRefusedAndAssetsFarOverThemAreDoubted() {
    DoubleFunction<Fund> withEquity =
        units -> Funds.fund(new Equity(List.of(Line.of("A", units, 1, 1, 0.2)), 0, 0, 0, 0), 0);
    assertThatThrownBy(() -> withEquity.apply(1))
        .hasMessageStartingWith("contracts.reserve: found");
    assertThat(withEquity.apply(3).doubt()).isEmpty();
    assertThat(withEquity.apply(950).doubt()).isEmpty();
    assertThat(withEquity.apply(960).doubt().orElseThrow().english()).contains("same unit");
  }
}
