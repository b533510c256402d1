package dev.provisor.modelpoint;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Correlation;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.LineCorrelations;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Portfolio;
import dev.provisor.impairment.RateCorrelation;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Replaces groups of lines by one line each. A point keeps its group's quantity, cost, market value
 * and provision; its rates of return and its correlations are averages by market value.
 */
record Pooling(PddModel model, List<List<Integer>> groups) {

  /** How a point's volatility comes from those of its lines. */
  enum Volatility {
    /** That of their total value, which diversification lowers. */
    BASKET,
    /** Their mean: each line is impaired on its own, so nothing diversifies in an expected PDD. */
    MEAN
  }

  /** The lines that can ever be impaired. */
  static List<Integer> atRisk(Portfolio portfolio) {
    List<Line> lines = portfolio.lines();
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).quantity() * lines.get(i).cost() > 0)
        .boxed()
        .toList();
  }

  static Pooling ofAll(PddModel model) {
    return new Pooling(model, List.of(atRisk(model.portfolio())));
  }

  static Message name(int point) {
    return message("modelpoint.pointName", point + 1);
  }

  /** The points keep the covariances of their groups, with one another and with the rate. */
  Portfolio points(Volatility rule) {
    Portfolio portfolio = model.portfolio();
    LineCorrelations dependence = portfolio.dependence();
    List<double[]> covariances =
        groups.stream().map(group -> covariances(group, dependence)).toList();
    List<Line> points = new ArrayList<>();
    List<Double> withRate = new ArrayList<>();
    for (int a = 0; a < groups.size(); a++) {
      List<Integer> group = groups.get(a);
      double[] own = covariances.get(a);
      double volatility =
          rule == Volatility.BASKET
              ? Math.sqrt(Math.max(0, loaded(group, i -> own[i])))
              : loaded(group, i -> 1);
      points.add(point(a, volatility));
      withRate.add(correlation(loaded(group, portfolio.rateCorrelation()::of), volatility));
    }
    return new Portfolio(
        points,
        correlations(points, covariances),
        new RateCorrelation.ByLine(withRate),
        false,
        portfolio.riskPremium());
  }

  private Correlation correlations(List<Line> points, List<double[]> covariances) {
    Double[][] rows = new Double[points.size()][points.size()];
    for (int a = 0; a < rows.length; a++) {
      double[] withA = covariances.get(a);
      for (int b = 0; b <= a; b++) {
        double volatilities = points.get(a).volatility() * points.get(b).volatility();
        rows[a][b] = a == b ? 1 : correlation(loaded(groups.get(b), i -> withA[i]), volatilities);
        rows[b][a] = rows[a][b];
      }
    }
    return new Correlation.Matrix(Arrays.stream(rows).map(List::of).toList());
  }

  private Line point(int index, double volatility) {
    List<Integer> group = groups.get(index);
    double quantity = total(group, line -> 1);
    double cost = total(group, Line::cost) / quantity;
    boolean ownDrift = group.stream().anyMatch(i -> line(i).drift().isPresent());
    double market =
        model.portfolio().riskPremium() - model.rates().logDiscount(model.years()) / model.years();
    return new Line(
        Optional.of(name(index).english()),
        Optional.empty(),
        quantity,
        cost,
        total(group, Line::price) / quantity,
        Math.min(3, volatility),
        Math.min(0.5, mean(group, i -> line(i).dividendYield())),
        Math.min(cost, total(group, Line::provision) / quantity),
        ownDrift
            ? Optional.of(
                Math.max(-0.5, Math.min(0.5, mean(group, i -> line(i).drift().orElse(market)))))
            : Optional.empty());
  }

  /** Of a group's return with each line's shock. One correlation figure takes linear time. */
  private double[] covariances(List<Integer> group, LineCorrelations dependence) {
    double[] covariances = new double[model.portfolio().lines().size()];
    if (model.portfolio().correlation() instanceof Correlation.Uniform uniform) {
      double[] bySecurity = new double[dependence.securities()];
      IntToDoubleFunction weight = weights(group);
      group.forEach(
          i ->
              bySecurity[dependence.security(i)] += weight.applyAsDouble(i) * line(i).volatility());
      double common = uniform.value() * loaded(group, i -> 1);
      Arrays.setAll(
          covariances, i -> common + (1 - uniform.value()) * bySecurity[dependence.security(i)]);
    } else {
      Arrays.setAll(covariances, i -> loaded(group, j -> dependence.between(i, j)));
    }
    return covariances;
  }

  private static double correlation(double covariance, double volatilities) {
    return volatilities == 0 ? 0 : Math.max(-1, Math.min(1, covariance / volatilities));
  }

  /** The mean of volatility x figure. */
  private double loaded(List<Integer> group, IntToDoubleFunction figure) {
    return mean(group, i -> line(i).volatility() * figure.applyAsDouble(i));
  }

  private double mean(List<Integer> group, IntToDoubleFunction figure) {
    IntToDoubleFunction weight = weights(group);
    return group.stream().mapToDouble(i -> weight.applyAsDouble(i) * figure.applyAsDouble(i)).sum();
  }

  private IntToDoubleFunction weights(List<Integer> group) {
    double value = total(group, Line::price);
    return i -> value == 0 ? 1.0 / group.size() : line(i).quantity() * line(i).price() / value;
  }

  private double total(List<Integer> group, ToDoubleFunction<Line> perUnit) {
    return group.stream()
        .map(this::line)
        .mapToDouble(line -> line.quantity() * perUnit.applyAsDouble(line))
        .sum();
  }

  private Line line(int index) {
    return model.portfolio().lines().get(index);
  }
}
