package dev.provisor.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelTest {
  private static final Kernel SCALAR = Kernel.scalar();

  private static Stream<Kernel> kernels() {
    return Stream.of(SCALAR, Kernel.vector().orElseThrow());
  }

  private static float[] spread(long seed, double reach) {
    UniformRandomProvider random = new Seed(seed).generator();
    float[] block = Kernel.block();
    for (int i = 0; i < block.length; i++) {
      block[i] = (float) random.nextDouble(-reach, reach);
    }
    return block;
  }

  private static float at(BiConsumer<float[], float[]> function, float x) {
    float[] out = Kernel.block();
    function.accept(out, Arrays.copyOf(new float[] {x}, Kernel.LANES));
    return out[0];
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void eachLaneIsTheXoshiroOfCommonsRng(Kernel kernel) {
    int[] state = new Seed(1).generator().ints(4 * Kernel.LANES).toArray();
    List<XoShiRo128PlusPlus> lanes =
        IntStream.range(0, Kernel.LANES)
            .mapToObj(
                i ->
                    new XoShiRo128PlusPlus(
                        IntStream.range(0, 4).map(w -> state[w * Kernel.LANES + i]).toArray()))
            .toList();
    int[] bits = new int[Kernel.LANES];
    for (int step = 0; step < 50; step++) {
      kernel.random(bits, state);
      assertThat(bits).isEqualTo(lanes.stream().mapToInt(XoShiRo128PlusPlus::nextInt).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void uniformsAreSymmetricAndNeverReachTheEnds(Kernel kernel) {
    int[] bits =
        Arrays.copyOf(new int[] {0, -1, Integer.MAX_VALUE, Integer.MIN_VALUE}, Kernel.LANES);
    float[] out = Kernel.block();
    kernel.uniform(out, bits, 0);
    assertThat(out).startsWith(0x1p-24f, -0x1p-24f, 1 - 0x1p-24f, 0x1p-24f - 1);
    kernel.uniform(out, bits, -1);
    assertThat(out).startsWith(-0x1p-24f, 0x1p-24f, 0x1p-24f - 1, 1 - 0x1p-24f);
  }

  @Test
  void theNormalQuantileIsRightIntoTheTail() {
    for (int odd = 1; odd < 1 << 24; odd += odd < 1 << 15 ? 2 : 4098) {
      float y = 1 - odd * 0x1p-24f;
      assertThat((double) at(SCALAR::normal, y))
          .isCloseTo(Gaussian.quantile((1.0 + y) / 2), within(2e-6));
    }
  }

  @Test
  void theExponentialIsRightOverItsRange() {
    for (float x = -60; x <= 60; x += 0.00731f) {
      assertThat(at(SCALAR::exp, x) / StrictMath.exp(x)).isCloseTo(1, within(2e-7));
    }
    assertThat(at(SCALAR::exp, 0)).isEqualTo(1);
    assertThat(at(SCALAR::exp, Float.NEGATIVE_INFINITY)).isEqualTo(at(SCALAR::exp, -60));
  }

  @Test
  void theNormalLawIsRightOverItsRange() {
    for (float x = -7; x <= 7; x += 0.00073f) {
      assertThat((double) at(SCALAR::cdf, x)).isCloseTo(Gaussian.cdf(x), within(2e-7));
    }
    assertThat(at(SCALAR::cdf, -1e30f)).isZero();
    assertThat(at(SCALAR::cdf, 1e30f)).isEqualTo(1);
  }

  @Test
  void noDrawReachesTheLargest() {
    assertThat((double) at(SCALAR::normal, 1)).isLessThan(Kernel.LARGEST_DRAW);
  }

  /** Enough rounds for the compiler to take over from the interpreter on the way. */
  @Test
  void bothKernelsGiveTheSameBits() {
    Kernel vector = Kernel.vector().orElseThrow();
    for (int round = 0; round < 1500; round++) {
      assertThat(Arrays.deepEquals(everything(vector, round), everything(SCALAR, round))).isTrue();
    }
  }

  /** Enough calls to go through the change on a single core. */
  @Test
  void theChangeToVectorCodeMovesNoBit() {
    float[] x = spread(1, 1);
    float[] expected = Kernel.block();
    float[] found = Kernel.block();
    SCALAR.normal(expected, x);
    Kernel warming = Kernel.fastest();
    boolean same = true;
    for (int call = 0; call < 3_400_000; call++) {
      warming.normal(found, x);
      same &= call % 61 != 0 || Arrays.equals(found, expected);
    }
    assertThat(same).isTrue();
  }

  /** Up to nine terms: none, some and all of them go four at a time. */
  @ParameterizedTest
  @MethodSource("kernels")
  void mixAddsEachRowsProductsInOrder(Kernel kernel) {
    for (int terms = 0; terms < 10; terms++) {
      float[] weights = Arrays.copyOf(spread(terms, 1), 4 * terms);
      float[][] x =
          IntStream.range(0, terms).mapToObj(j -> spread(100 + j, 3)).toArray(float[][]::new);
      float[][] expected = Kernel.blocks(4);
      for (int k = 0; k < weights.length; k++) {
        for (int lane = 0; lane < Kernel.LANES; lane++) {
          expected[k % 4][lane] += weights[k] * x[k / 4][lane];
        }
      }
      float[][] found = {spread(1, 1), spread(2, 1), spread(3, 1), spread(4, 1)};
      kernel.mix(found, weights, x);
      assertThat(found).isDeepEqualTo(expected);
    }
  }

  private static float[][] everything(Kernel kernel, int round) {
    float[] x = spread(round, 70);
    float[] y = spread(-round - 1, 1);
    y[round % Kernel.LANES] = round % 2 == 0 ? 1 : -0.9999f;
    float[][] out = new float[8][Kernel.LANES - round % 16 * Kernel.GRAIN];
    kernel.normal(out[0], y);
    kernel.exp(out[1], x.clone());
    kernel.whereBelow(out[2], x, x[7], y);
    kernel.uniform(out[3], new Seed(round).generator().ints(Kernel.LANES).toArray(), round);
    int[] state = new Seed(round).generator().ints(4 * Kernel.LANES).toArray();
    kernel.draw(out[4], new int[out[4].length], state, 0);
    kernel.draw(out[5], new int[out[5].length], state, -1);
    kernel.combine(out[6], 0.3f, x, -1.7f, y);
    kernel.combine(out[7], 0.3f, x, -1.7f, y, 1e-3f, out[1]);
    return out;
  }
}
