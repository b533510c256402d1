package dev.provisor.study;

import dev.provisor.stats.Estimate;
import dev.provisor.stats.Means;
import dev.provisor.stats.Sample;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one or more batches found. Its arrays are never changed once it is built.
 *
 * @param means partial sums
 * @param samples draws whose quantiles are wanted; their intervals need independent paths
 * @param rows records in path order: written out and dropped if the job has an {@link Export},
 *     otherwise kept, in which case the job must bound its paths
 */
public record Tally(Means means, List<Sample> samples, List<double[]> rows) {
  /** One batch, from each figure's sum over its paths. */
  public static Tally ofSums(Batch batch, double... sums) {
    return new Tally(Means.ofSums(batch.paths(), sums), List.of(), List.of());
  }

  public Tally withSamples(List<Sample> samples) {
    return new Tally(means, List.copyOf(samples), rows);
  }

  public Tally withRows(List<double[]> rows) {
    return new Tally(means, samples, List.copyOf(rows));
  }

  /** This tally followed by the next in batch order. */
  public Tally merge(Tally next) {
    return new Tally(
        means.merge(next.means),
        IntStream.range(0, samples.size())
            .mapToObj(i -> samples.get(i).merge(next.samples.get(i)))
            .toList(),
        Stream.concat(rows.stream(), next.rows.stream()).toList());
  }

  public long paths() {
    return means.paths();
  }

  /** Whether its paths were drawn by importance sampling, and count several times each. */
  public boolean isWeighted() {
    return !samples.isEmpty() && samples.get(0).squares().isPresent();
  }

  public double mean(int figure) {
    return means.values()[figure];
  }

  public Estimate estimate(int figure, double confidence) {
    return means.estimate(figure, confidence);
  }

  /** For a figure that counts independent paths, which carry the weights of the samples, if any. */
  public Estimate share(int figure, double confidence) {
    double share = mean(figure);
    double draws = (double) paths();
    if (isWeighted()) {
      // As many plain paths as would give the scatter that the batches show; without one, Kish's
      // count.
      double error = estimate(figure, confidence).stdError();
      draws =
          error > 0
              ? share * (1 - share) / (error * error)
              : samples.get(0).size() / samples.get(0).meanWeight();
    }
    return Estimate.ofShare(share, draws, confidence);
  }
}
