package dev.provisor.solvency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Estimate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdeTest {
  @ParameterizedTest
  @CsvSource({"CRANK_NICOLSON, 1601, 1e-6", "EXPLICIT, 401, 2e-5"})
  void bothSchemesMeetTheClosedFormWithinTheirIntervals(
      Pde.Scheme scheme, int points, double shareOfAssets) {
    for (BalanceSheet sheet : Funds.variations()) {
      Estimate scr = new Pde(scheme, points, Optional.empty()).solve(sheet).scr();
      double truth = Funds.scr(sheet);
      assertThat(scr.value()).isCloseTo(truth, within(shareOfAssets * sheet.contract().assets()));
      assertThat(scr.covers(truth)).as("%s", sheet).isTrue();
    }
  }

  @Test
  void theCoarsestGridAllowedStillKnowsItsError() {
    Pde coarsest = new Pde(Pde.Scheme.CRANK_NICOLSON, 51, Optional.empty());
    assertThat(Funds.variations())
        .allMatch(sheet -> coarsest.solve(sheet).scr().covers(Funds.scr(sheet)));
    assertThatThrownBy(() -> new Pde(Pde.Scheme.CRANK_NICOLSON, 50, Optional.empty()))
        .hasMessageStartingWith("points: found 50");
  }

  @Test
  void halvingTheSpacingAndTheStepQuartersTheError() {
    assertThat(error(201, 50) / error(401, 100)).isCloseTo(4, within(0.3));
  }

  @Test
  void anUnstableExplicitSchemeIsRefusedAndTheLeastStableOneWorks() {
    assertThatThrownBy(() -> new Pde(Pde.Scheme.EXPLICIT, 401, Optional.of(1111)))
        .hasMessageStartingWith(
            "steps: found 1111, expected 1112 or more: the explicit scheme is unstable");
    Capital least = new Pde(Pde.Scheme.EXPLICIT, 401, Optional.of(1112)).solve(Funds.PUBLISHED);
    assertThat(least.scr().value()).isCloseTo(Funds.scr(Funds.PUBLISHED), within(1e-3));
  }

  private static double error(int points, int steps) {
    Capital found =
        new Pde(Pde.Scheme.CRANK_NICOLSON, points, Optional.of(steps)).solve(Funds.PUBLISHED);
    return found.scr().value() + found.bias() - Funds.scr(Funds.PUBLISHED);
  }
}
