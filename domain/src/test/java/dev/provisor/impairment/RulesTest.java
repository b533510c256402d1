package dev.provisor.impairment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.provisor.accounting.Provisions;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RulesTest {
  private static final List<Rule> RULES =
      List.of(Cases.PROLONGED, Cases.FRENCH, Cases.recoverable(0.04, 3), Cases.recoverable(0.2, 2));

  /** On a cost of 100. A negative price stands for one that triggers. */
  private static double[] held(Rule rule, double opening, double... prices) {
    Provisions provisions = new Provisions(rule.provisioning(), 1);
    provisions.open(0, opening);
    double[] held = new double[prices.length];
    for (int year = 0; year < prices.length; year++) {
      provisions.close(0, 100, Math.abs(prices[year]), prices[year] < 0);
      held[year] = provisions.held(0);
    }
    return held;
  }

  @Test
  void eachPresetHasItsLevelsAndOnlyFrenchGaapHasARecoverableValue() {
    assertThat(Rule.of(Rule.Preset.FRENCH_GAAP).barrierLevel()).isEqualTo(0.8);
    Rule prolonged = Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED);
    assertThat(prolonged.barrierLevel()).isEqualTo(1);
    assertThat(prolonged.closingLevel()).isEqualTo(0.8);
    Optional<Rule.RecoverableValue> value = Cases.recoverable(0.04, 3).recoverableValue();
    assertThatThrownBy(
            () -> new Rule(prolonged.preset(), Optional.empty(), Optional.empty(), value))
        .hasMessageContaining("french-gaap");
  }

  @Test
  void aProlongedProvisionRisesAtTriggersAlone() {
    assertThat(held(Cases.PROLONGED, 25, -78, 60, -70, 120, -75))
        .containsExactly(25, 25, 30, 30, 30);
  }

  @Test
  void aFrenchProvisionFollowsThePriceUntilItIsBackAtCost() {
    assertThat(held(Cases.FRENCH, 0, 70, -70, 95, 60, 100, 70)).containsExactly(0, 30, 5, 40, 0, 0);
  }

  @Test
  void aRecoverableValueHoldsForItsTermAndIsThenStruckAgain() {
    assertThat(held(Cases.recoverable(0.1, 2), 0, -50, 40, 30, 70, 101))
        .containsExactly(new double[] {39.5, 39.5, 63.7, 30, 0}, within(1e-9));
  }

  @Test
  void aRecoverableValueLapsesWhenThePriceIsExactlyBackAtCost() {
    assertThat(held(Cases.recoverable(0.1, 3), 0, -50, 100, 60))
        .containsExactly(new double[] {33.45, 0, 0}, within(1e-9));
  }

  @Property(seed = "1")
  void aProvisionStaysBetweenZeroAndCost(
      @ForAll @IntRange(max = 3) int rule,
      @ForAll @IntRange(max = 100) int opening,
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = -80, max = 200) Integer> prices) {
    double[] path = prices.stream().mapToDouble(price -> price).toArray();
    assertThat(Arrays.stream(held(RULES.get(rule), opening, path)))
        .allMatch(held -> held >= 0 && held <= 100);
  }

  @Property(seed = "1", tries = 12)
  void amountsScaleWithTheQuantityAndTheProbabilityDoesNot(
      @ForAll @IntRange(max = 3) int rule,
      @ForAll @IntRange(min = 2, max = 1_000_000) int quantity) {
    Findings one = Cases.run(Cases.model(Cases.LINE, RULES.get(rule), 3), Stop.after(512), 0.9);
    Findings many =
        Cases.run(
            Cases.model(Line.of("A", quantity, 110, 100, 0.3), RULES.get(rule), 3),
            Stop.after(512),
            0.9);
    assertThat(many.table("horizons").number(0, "pdd"))
        .isCloseTo(quantity * one.table("horizons").number(0, "pdd"), withinPercentage(1e-9));
    assertThat(many.table("horizons").cell(0, "probability"))
        .isEqualTo(one.table("horizons").cell(0, "probability"));
    assertThat(many.table("risk").number(0, "var"))
        .isCloseTo(quantity * one.table("risk").number(0, "var"), withinPercentage(0.05));
  }
}
