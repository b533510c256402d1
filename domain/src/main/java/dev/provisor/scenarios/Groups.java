package dev.provisor.scenarios;

import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts scenarios by the value of one column at the horizon, and sums each group: its count, then
 * its row at each year end. Risk-neutral prices are weighted by the deflator, so that a group keeps
 * their value today.
 *
 * @param column the position of that column in a row
 * @param bounds the highest value of each group but the last
 */
public record Groups(int column, double[] bounds) {
  /**
   * The mean of a group.
   *
   * @param rows one for each year end, from today
   */
  record Group(double weight, double[][] rows) {}

  int size(Generator generator) {
    return (bounds.length + 1) * stride(generator);
  }

  void add(Generator generator, double[][] rows, double[] sums, int from) {
    int found = Arrays.binarySearch(bounds, rows[rows.length - 1][column]);
    int at = from + (found >= 0 ? found : -found - 1) * stride(generator);
    sums[at++]++;
    for (int step = 0; step < rows.length; step += generator.economy().stepsPerYear()) {
      double weight = priceWeight(generator, rows[step]);
      for (RowLayout.Series series : generator.layout().all()) {
        sums[at++] += series.in(rows[step]) * (series.role() == RowLayout.Role.PRICE ? weight : 1);
      }
    }
  }

  /** The groups that hold a scenario. */
  List<Group> read(Generator generator, Tally tally, int from) {
    List<Group> groups = new ArrayList<>();
    List<RowLayout.Series> all = generator.layout().all();
    for (int group = 0; group <= bounds.length; group++) {
      int at = from + group * stride(generator);
      double share = tally.mean(at);
      if (share * tally.paths() < 0.5) {
        continue;
      }
      double[][] rows = new double[generator.economy().horizon() + 1][all.size()];
      for (int year = 0; year < rows.length; year++) {
        int start = at + 1 + year * all.size();
        double[] row = rows[year];
        Arrays.setAll(row, i -> tally.mean(start + i) / share);
        double weight = priceWeight(generator, row);
        all.stream()
            .filter(s -> s.role() == RowLayout.Role.PRICE)
            .forEach(s -> row[s.index()] /= weight);
      }
      groups.add(new Group(share, rows));
    }
    return groups;
  }

  private static double priceWeight(Generator generator, double[] row) {
    return generator.economy().isRealWorld() ? 1 : generator.deflator().orElseThrow().in(row);
  }

  private static int stride(Generator generator) {
    return 1 + (generator.economy().horizon() + 1) * generator.layout().all().size();
  }
}
