package dev.provisor.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.impairment.Discounting;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.Rule;
import dev.provisor.random.Kernel;
import dev.provisor.stats.Estimate;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HullWhitePddTest {
  /**
   * From a NumPy simulation of a million paths, 24 steps a year with a bridge, whose rate is fitted
   * to the curve by its own discrete variance. validation/pdd.py reproduces them.
   */
  @ParameterizedTest
  @EnumSource(names = {"EXACT", "BRIDGE"})
  void thePddOnACurveMatchesAnIndependentSimulation(Method.Name method) {
    PddModel model =
        new PddModel(
            1,
            List.of(1, 5, 15),
            new HullWhite(Curves.SMALL, 0.05, 0.015),
            Portfolio.of(List.of(Line.of("A", 1, 110, 100, 0.2)), 0, 0.3),
            Rule.of(Rule.Preset.SIGNIFICANT_AND_PROLONGED),
            Method.of(method),
            Discounting.PATH);
    Tally tally =
        new SerialEngine(Kernel.scalar())
            .run(new PddStudy(model, Stop.after(32_768), Optional.empty()).expectedValues())
            .tally();
    double[][] expected = {{7.4103, 0.0139}, {21.8975, 0.0229}, {34.1687, 0.0289}};
    for (int h = 0; h < expected.length; h++) {
      Estimate pdd = tally.estimate(h, 0.95);
      assertThat(pdd.value())
          .isCloseTo(expected[h][0], within(3 * Math.hypot(pdd.stdError(), expected[h][1])));
    }
  }
}
