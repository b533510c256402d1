package dev.provisor.gaussian;

import static org.assertj.core.api.Assertions.assertThat;

import dev.provisor.accounting.Monitoring;
import dev.provisor.accounting.Provisioning;
import dev.provisor.accounting.Trigger;
import dev.provisor.impairment.Cases;
import dev.provisor.random.Kernel;
import dev.provisor.random.Sampling;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarrierWatchTest {
  private static final double MEAN = -0.3;

  @ParameterizedTest
  @CsvSource({"0.8, 1", "0.8, 0.8", "0.9, 0.85"})
  void aBlockTriggersOnThePathsWhereTheRuleDoes(double threshold, double barrier) {
    Trigger trigger = new Trigger(threshold, barrier, Monitoring.MONTHLY);
    Position position =
        new Position(1, 100, 90, 0, trigger, new LogPrice(0, 0.3, 1, 0, Cases.RATES));
    Scheme looks = new Scheme(false, false, Optional.of(12), Sampling.PLAIN);
    GaussianModel model =
        new GaussianModel(
            1,
            List.of(1),
            Cases.RATES,
            List.of(position),
            new Provisioning(false, 1, 1),
            looks,
            Optional.empty());
    BarrierWatch watch = new BarrierWatch(Kernel.scalar(), TimeGrid.of(model, 12), Kernel.block());
    LogLevels levels = LogLevels.of(position);
    Random random = new Random(1);
    float[] centred = Kernel.block();
    double[] highest = new double[Kernel.LANES];
    for (int point = 0; point <= 6; point++) {
      for (int lane = 0; lane < Kernel.LANES; lane++) {
        centred[lane] += (float) (0.08 * random.nextGaussian());
        highest[lane] = point == 0 ? 0 : Math.max(highest[lane], price(centred[lane]));
      }
      watch.look(point, centred, levels.centredBarrier(MEAN), 0, Kernel.block());
    }
    watch.close(centred, levels.centredClosing(MEAN), MEAN, Kernel.block());

    float[] expected = Kernel.block();
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      expected[lane] = trigger.isMet(100, price(centred[lane]), highest[lane]) ? 1 : 0;
    }
    assertThat(watch.survival).contains(0, 1).containsExactly(expected);
  }

  private static double price(float centred) {
    return 100 * Math.exp(centred + MEAN);
  }
}
