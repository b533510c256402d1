package dev.provisor.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.provisor.stats.Draws;
import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NormalsTest {
  private static double[][] paths(Sampling sampling, Seed seed, long batch, int count) {
    PathNormals normals = new PathNormals(Kernel.fastest(), sampling, seed, 4, 3);
    normals.startBatch(batch);
    return IntStream.range(0, count)
        .mapToObj(i -> normals.nextPath().clone())
        .toArray(double[][]::new);
  }

  private static double[] column(double[][] paths, int rank) {
    return Arrays.stream(paths).mapToDouble(path -> path[rank]).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void drawsAreStandardNormalAndUncorrelated(Sampling sampling) {
    double[][] paths = paths(sampling, new Seed(1), 0, 1 << 16);
    for (int rank = 0; rank < 4; rank++) {
      DescriptiveStatistics draws = new DescriptiveStatistics(column(paths, rank));
      assertThat(draws.getMean()).isCloseTo(0, within(0.016));
      assertThat(draws.getVariance()).isCloseTo(1, within(0.032));
      assertThat(draws.getKurtosis()).isCloseTo(0, within(0.11));
      assertThat(
              new PearsonsCorrelation()
                  .correlation(draws.getValues(), column(paths, (rank + 1) % 4)))
          .isCloseTo(0, within(0.022));
    }
  }

  @Test
  void scrambledSobolPointsPutOneInEachBox() {
    double[][] paths = paths(Sampling.SOBOL, new Seed(1), 3, 1024);
    assertThat(
            Arrays.stream(paths)
                .map(
                    z -> List.of((int) (32 * Gaussian.cdf(z[0])), (int) (32 * Gaussian.cdf(z[1])))))
        .doesNotHaveDuplicates();
  }

  @Test
  void anAntitheticBlockMirrorsTheOneBefore() {
    double[][] paths = paths(Sampling.ANTITHETIC, new Seed(1), 0, 1024);
    assertThat(paths[768 + 5]).isEqualTo(Arrays.stream(paths[512 + 5]).map(z -> -z).toArray());
    assertThat(paths[512 + 5]).isNotEqualTo(paths[5]);
  }

  @Test
  void aBranchedLaneDrawsTheSameWhicheverOthersAreChosen() {
    float[] few = branched(lane -> lane % 5 == 0);
    float[] all = branched(lane -> true);
    for (int lane = 0; lane < Kernel.LANES; lane += 5) {
      assertThat(few[lane]).isEqualTo(all[lane]).isNotZero();
    }
    assertThat(few[1]).isZero();
  }

  private static float[] branched(IntPredicate chosen) {
    float[] block = Kernel.block();
    IntStream.range(0, Kernel.LANES).filter(chosen).forEach(lane -> block[lane] = 1);
    Lanes lanes = new Lanes();
    lanes.choose(block);
    Normals normals = new Normals(Kernel.scalar(), Sampling.PLAIN, new Seed(1), 0);
    normals.startBatch(0);
    Streams narrow = new Streams(Kernel.scalar(), lanes.width());
    normals.streams().branch(narrow, lanes);
    float[] draws = new float[lanes.width()];
    narrow.next(draws);
    lanes.scatter(block, draws);
    return block;
  }

  @Test
  void neighbouringSeedsAndBatchesAreUncorrelated() {
    double[] first = column(paths(Sampling.PLAIN, new Seed(1), 1, 1 << 14), 0);
    for (double[][] other :
        List.of(
            paths(Sampling.PLAIN, new Seed(1), 2, 1 << 14),
            paths(Sampling.PLAIN, new Seed(2), 0, 1 << 14))) {
      assertThat(new PearsonsCorrelation().correlation(first, column(other, 0)))
          .isCloseTo(0, within(0.032));
    }
  }

  @Test
  void indexedDrawsAreIndependentStandardNormalsInAnyOrder() {
    IndexedNormals normals = new IndexedNormals();
    Draws draws = new Draws();
    for (int stream = 0; stream < 50_000; stream++) {
      long key = new Seed(1).child(stream).value();
      double second = normals.at(key, 1);
      double first = normals.at(key, 0);
      assertThat(normals.at(key, 1)).isEqualTo(second);
      draws.add("mean", first);
      draws.add("square", second * second);
      draws.add("fourth", Math.pow(second, 4));
      draws.add("product", first * second);
    }
    draws.assertMean("mean", 0);
    draws.assertMean("square", 1);
    draws.assertMean("fourth", 3);
    draws.assertMean("product", 0);
  }
}
