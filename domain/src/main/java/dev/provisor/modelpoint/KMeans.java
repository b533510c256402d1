package dev.provisor.modelpoint;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Groups of similar lines, by k-means weighted by cost. One more group comes from cutting the most
 * scattered one in two, so no start is drawn at random.
 */
final class KMeans {
  private static final int MOST_ROUNDS = 50;

  /** Beyond this log of price over cost, lines are alike: lost for good, or safe. */
  private static final double FARTHEST = 3;

  private final double[][] features;
  private final double[] weights;
  private List<List<Integer>> groups;

  /** Starts with one group. */
  KMeans(PddModel model) {
    List<Line> lines = model.portfolio().lines();
    features = lines.stream().map(line -> features(line, model.rule())).toArray(double[][]::new);
    weights = lines.stream().mapToDouble(line -> line.quantity() * line.cost()).toArray();
    groups = Pooling.ofAll(model).groups();
  }

  /**
   * A point of log price and a point of volatility move a PDD by about as much, so neither is
   * rescaled. The other features are zero or alike in most portfolios.
   */
  private static double[] features(Line line, Rule rule) {
    return new double[] {
      Math.max(-FARTHEST, Math.min(FARTHEST, FastMath.log(line.price() / line.cost()))),
      line.volatility(),
      line.dividendYield() - line.drift().orElse(0.0),
      line.drift().isPresent() ? 0.1 : 0,
      line.provision() / line.cost(),
      // Such a line's provision follows the price with no trigger: it obeys another rule.
      rule.releases() && line.provision() > 0 ? 1 : 0
    };
  }

  /** In the order of their first lines. */
  List<List<Integer>> groups() {
    return groups;
  }

  /** Adds a group, unless each holds identical lines already. */
  boolean split() {
    List<Integer> widest =
        groups.stream().max(Comparator.comparingDouble(this::scatter)).orElseThrow();
    int axis =
        IntStream.range(0, features[0].length)
            .boxed()
            .max(Comparator.comparingDouble(feature -> scatter(widest, feature)))
            .orElseThrow();
    double cut = centre(widest)[axis];
    Map<Boolean, List<Integer>> halves =
        widest.stream().collect(Collectors.partitioningBy(i -> features[i][axis] > cut));
    if (halves.containsValue(List.of())) {
      return false;
    }
    List<List<Integer>> more = new ArrayList<>(groups);
    more.remove(widest);
    more.addAll(halves.values());
    groups = settled(more).stream().sorted(Comparator.comparing(group -> group.get(0))).toList();
    return true;
  }

  /** Lloyd's rounds, which stop short of emptying a group. */
  private List<List<Integer>> settled(List<List<Integer>> start) {
    List<Integer> lines = start.stream().flatMap(List::stream).sorted().toList();
    List<List<Integer>> current = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<double[]> centres = current.stream().map(this::centre).toList();
      List<List<Integer>> next =
          List.copyOf(
              lines.stream()
                  .collect(
                      Collectors.groupingBy(
                          i -> nearest(centres, i), TreeMap::new, Collectors.toList()))
                  .values());
      if (next.size() < current.size() || next.equals(current)) {
        break;
      }
      current = next;
    }
    return current;
  }

  private int nearest(List<double[]> centres, int line) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centres.size(); i++) {
      double distance = MathArrays.distance(centres.get(i), features[line]);
      if (distance < least) {
        nearest = i;
        least = distance;
      }
    }
    return nearest;
  }

  /** Measured from the first line, so that identical lines are exactly at their centre. */
  private double[] centre(List<Integer> group) {
    double[] first = features[group.get(0)];
    double weight = group.stream().mapToDouble(i -> weights[i]).sum();
    return IntStream.range(0, first.length)
        .mapToDouble(
            f ->
                first[f]
                    + group.stream()
                            .mapToDouble(i -> weights[i] * (features[i][f] - first[f]))
                            .sum()
                        / weight)
        .toArray();
  }

  private double scatter(List<Integer> group) {
    return IntStream.range(0, features[0].length)
        .mapToDouble(feature -> scatter(group, feature))
        .sum();
  }

  private double scatter(List<Integer> group, int feature) {
    double centre = centre(group)[feature];
    return group.stream()
        .mapToDouble(
            i -> weights[i] * (features[i][feature] - centre) * (features[i][feature] - centre))
        .sum();
  }
}
