package dev.provisor.modelpoint;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.LineCorrelations;
import dev.provisor.impairment.Portfolio;
import dev.provisor.keys.Names;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Model points as the portfolio of another study. */
final class PortfolioSnippet {
  private static final int DIGITS = 6;

  private PortfolioSnippet() {}

  static String of(Valuation points) {
    Portfolio portfolio = points.study().model().portfolio();
    int count = portfolio.lines().size();
    StringBuilder yaml = new StringBuilder("portfolio: # " + points.name() + "\n  lines:\n");
    for (int i = 0; i < count; i++) {
      yaml.append("    - {name: ")
          .append(portfolio.name(i).english())
          .append(keys(portfolio.lines().get(i)))
          .append("}\n");
    }
    if (count > 1) {
      LineCorrelations dependence = portfolio.dependence();
      yaml.append("  correlation:\n");
      for (int i = 0; i < count; i++) {
        int row = i;
        yaml.append("    - ").append(list(count, j -> dependence.between(row, j))).append('\n');
      }
      yaml.append("  repairCorrelation: true # against rounding\n");
    }
    yaml.append("  rateCorrelation: ")
        .append(list(count, portfolio.rateCorrelation()::of))
        .append('\n');
    if (portfolio.riskPremium() != 0) {
      yaml.append("  riskPremium: ").append(Names.of(portfolio.riskPremium())).append('\n');
    }
    return yaml.toString();
  }

  private static String keys(Line line) {
    return key("quantity", line.quantity())
        + key("cost", line.cost())
        + key("price", line.price())
        + key("volatility", line.volatility())
        + (line.dividendYield() == 0 ? "" : key("dividendYield", line.dividendYield()))
        + (line.provision() == 0 ? "" : key("provision", line.provision()))
        + line.drift().map(drift -> key("drift", drift)).orElse("");
  }

  private static String key(String name, double value) {
    return ", " + name + ": " + rounded(value);
  }

  private static String list(int count, IntToDoubleFunction entry) {
    return IntStream.range(0, count)
        .mapToDouble(entry)
        .mapToObj(PortfolioSnippet::rounded)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String rounded(double value) {
    return Names.significant(value, DIGITS);
  }
}
