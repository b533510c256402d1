package dev.provisor.calibration;

import dev.provisor.copula.Family;
import dev.provisor.keys.Names;
import dev.provisor.market.CorrelationMatrix;
import dev.provisor.study.Findings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A copula for the shocks of several histories, by Kendall's tau on the moves that they all share.
 * An Archimedean one ties each history to the first.
 */
final class DependenceFit {
  /** How far a repaired matrix is shrunk towards independence, so that rounding keeps it valid. */
  private static final double SHRINK = 0.9999;

  private final Family family;
  private final List<String> names;
  private final List<double[]> shocks;

  DependenceFit(Family family, List<HistoryFit> fits) {
    this.family = family;
    names = fits.stream().map(fit -> fit.history().name()).toList();
    Set<List<LocalDate>> shared = shared(fits.stream().map(HistoryFit::history).toList());
    shocks =
        fits.stream()
            .map(
                fit ->
                    IntStream.range(0, fit.shocks().length)
                        .filter(i -> shared.contains(span(fit.moves().get(i))))
                        .mapToDouble(i -> fit.shocks()[i])
                        .toArray())
            .toList();
  }

  /** The start and end of each move that every history has. */
  static Set<List<LocalDate>> shared(List<History> histories) {
    Set<List<LocalDate>> shared = spans(histories.get(0));
    histories.forEach(history -> shared.retainAll(spans(history)));
    return shared;
  }

  /** Adds the estimates, and gives the lines of the block. */
  List<String> show(CalibrationReport report) {
    double[][] figures = estimate(report);
    List<String> lines = new ArrayList<>(List.of("dependence:", "  copula: " + Names.of(family)));
    if (family.isElliptical()) {
      CorrelationMatrix matrix = valid(new CorrelationMatrix(figures), report.findings());
      figures = matrix.entries();
      if (family == Family.STUDENT) {
        Fit tails = StudentTails.fit(shocks, matrix);
        report.add("dependence", tails);
        lines.add("  freedom: " + InlineBlock.rounded(tails.values()[0]));
      }
    }
    lines.add("  pairs:");
    for (int i = 0; i < hubs(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        InlineBlock pair =
            new InlineBlock()
                .text("between", "[\"" + names.get(i) + "\", \"" + names.get(j) + "\"]");
        lines.add(
            "    - "
                + pair.text(
                    family.isElliptical() ? "correlation" : "theta",
                    InlineBlock.rounded(figures[i][j])));
      }
    }
    report
        .findings()
        .assume(
            "Copula "
                + Names.of(family)
                + " is set from Kendall's tau of the shocks, on the "
                + shocks.get(0).length
                + " moves that the histories share.");
    return lines;
  }

  private double[][] estimate(CalibrationReport report) {
    double[][] figures = MatrixUtils.createRealIdentityMatrix(names.size()).getData();
    for (int i = 0; i < hubs(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        Kendall kendall = Kendall.of(shocks.get(i), shocks.get(j));
        Fit.Figure parameter = kendall.parameter(family);
        report.add(
            names.get(i) + " and " + names.get(j),
            new Fit(List.of(kendall.figure(), parameter), OptionalInt.empty()));
        figures[i][j] = parameter.value();
        figures[j][i] = parameter.value();
      }
    }
    return figures;
  }

  private int hubs() {
    return family.isElliptical() ? names.size() : 1;
  }

  private static CorrelationMatrix valid(CorrelationMatrix matrix, Findings.Builder findings) {
    if (matrix.smallestEigenvalue() >= 1 - SHRINK) {
      return matrix;
    }
    findings.warn(
        "The correlations, found pair by pair, barely hold together or do not: the block gives the nearest that do.");
    double[][] entries = matrix.nearest().entries();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = Arrays.stream(entries[i]).map(entry -> SHRINK * entry).toArray();
      entries[i][i] = 1;
    }
    return new CorrelationMatrix(entries);
  }

  private static Set<List<LocalDate>> spans(History history) {
    return history.moves().stream()
        .map(DependenceFit::span)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<LocalDate> span(History.Move move) {
    return List.of(move.start(), move.end());
  }
}
