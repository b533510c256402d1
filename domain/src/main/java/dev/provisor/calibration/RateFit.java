package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Names;
import dev.provisor.rates.SwaptionModel;
import dev.provisor.scenarios.Economy;
import dev.provisor.study.Column;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * A model of rates, fitted to caps and swaptions. It reprices the quotes and prints its block.
 *
 * @param keys the lines of the model's block other than its name and curve, such as "speed: 0.1"
 * @param method a sentence on how it was fitted
 */
record RateFit(
    RateOptions quotes, SwaptionModel model, Fit fit, List<String> keys, Message method) {
  private static final double BASIS_POINTS = 1e4;

  /** The line of a fitted figure in {@link #keys}. */
  static String key(String name, double value) {
    return name + ": " + InlineBlock.rounded(value);
  }

  void show(CalibrationReport report) {
    report.add(Economy.RATES, fit);
    report.findings().assume(method);
    Table.Builder volatilities =
        Table.of(
            "volatilities",
            message("calibration.normalVolatilities"),
            Column.plain("instrument", message("calibration.instrument")),
            Column.plain("terms", message("calibration.terms")),
            Column.amount("market", message("calibration.market")),
            Column.amount("model", message("calibration.model")),
            Column.amount("error", message("calibration.error")));
    List<Double> errors = new ArrayList<>();
    List<PricedOption> all = quotes.all();
    List<PricedOption> options = all.stream().filter(PricedOption::isValuable).toList();
    for (PricedOption option : options) {
      double price = option.price(model);
      report.quote(option.instrument(), option.terms(), option.market(), price);
      if (option.marketVolatility().isPresent()) {
        double market = BASIS_POINTS * option.marketVolatility().getAsDouble();
        double fitted = BASIS_POINTS * option.volatility(price);
        volatilities.row(option.instrument(), option.terms(), market, fitted, fitted - market);
        errors.add(Math.abs(fitted - market));
      }
    }
    if (errors.size() < all.size()) {
      report.findings().warn(message("calibration.leftOut", all.size() - errors.size()));
    }
    if (!errors.isEmpty()) {
      report.append(volatilities.build());
      double rms = Math.sqrt(errors.stream().mapToDouble(e -> e * e).average().orElseThrow());
      double worst = errors.stream().mapToDouble(e -> e).max().orElseThrow();
      report.findings().assume(message("calibration.volatilityErrors", rms, worst));
    }
    double longest = options.stream().mapToDouble(PricedOption::lastPayment).max().orElseThrow();
    quotes.curve().warningAt(longest).ifPresent(report.findings()::warn);
  }

  /** The lines of the key rates. */
  List<String> block() {
    List<String> lines =
        new ArrayList<>(List.of("rates:", "  model: " + Names.of(model.getClass())));
    keys.forEach(key -> lines.add("  " + key));
    lines.addAll(CurveBlock.lines(quotes.curve()));
    return lines;
  }
}
