package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.copula.Copula;
import dev.provisor.text.Message;
import dev.provisor.validation.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Kendall's tau as a scenario realises it: how often two shocks move the same way from one step to
 * the next, less how often they do not. Steps are independent, so this has no bias.
 */
final class Concordance implements RiskFactor {
  private final Economy economy;
  private final Copula copula;
  private final double[] last;
  private final int[] moves;
  private final int[][] agreements;
  private boolean started;

  Concordance(Economy economy, Copula copula) {
    this.economy = economy;
    this.copula = copula;
    last = new double[economy.risks().size()];
    moves = new int[last.length];
    agreements = new int[last.length][last.length];
  }

  @Override
  public void restart() {
    started = false;
    Arrays.stream(agreements).forEach(row -> Arrays.fill(row, 0));
  }

  @Override
  public void advance(Innovations innovations) {
    for (int j = 0; j < last.length; j++) {
      moves[j] = innovations.shock(j) > last[j] ? 1 : -1;
      last[j] = innovations.shock(j);
      for (int i = 0; started && i < j; i++) {
        agreements[i][j] += moves[i] * moves[j];
      }
    }
    started = true;
  }

  /** These figures come from the scenario just drawn, not from a row. */
  @Override
  public List<Check> checks(int year) {
    List<Check> checks = new ArrayList<>();
    for (int i = 0; year == economy.horizon() && economy.steps() > 1 && i < last.length; i++) {
      for (int j = i + 1; j < last.length; j++) {
        check(i, j).ifPresent(checks::add);
      }
    }
    return checks;
  }

  private Optional<Check> check(int i, int j) {
    Message subject = message("scenarios.pair", economy.risks().get(i), economy.risks().get(j));
    ToDoubleFunction<double[]> realised = row -> agreements[i][j] / (economy.steps() - 1.0);
    return copula.kendall(i, j).stream()
        .mapToObj(
            tau -> new Check(Check.Test.DEPENDENCE, subject, economy.horizon(), tau, realised))
        .findFirst();
  }
}
