package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.rates.HullWhite;
import dev.provisor.scenarios.Economy;
import java.util.ArrayList;
import java.util.List;

/** Hull and White's model, by least squares on the relative errors of option prices. */
final class HullWhiteFit {
  private final RateOptions quotes;
  private final List<PricedOption> options;
  private final Fit fit;

  HullWhiteFit(RateOptions quotes) {
    this.quotes = quotes;
    options = PricedOption.all(quotes.curve(), quotes.caps(), quotes.swaptions());
    List<BoundedParameter> parameters =
        new ArrayList<>(List.of(new BoundedParameter("volatility", 0.01, 0, 0.25)));
    if (quotes.speed().isEmpty()) {
      parameters.add(new BoundedParameter("speed", 0.05, 0, 5));
    }
    fit = Fit.leastSquares(parameters, this::errors);
  }

  void show(CalibrationReport report) {
    HullWhite model = model(fit.values());
    report.add(Economy.RATES, fit);
    for (PricedOption option : options) {
      report.quote(option.instrument(), option.terms(), option.market(), option.price(model));
    }
    report.findings().assume(message("calibration.hullWhiteFit", model.curve().describe()));
    double longest = options.stream().mapToDouble(PricedOption::lastPayment).max().orElseThrow();
    model.curve().warningAt(longest).ifPresent(report.findings()::warn);
  }

  /** The lines of the key rates. */
  List<String> block() {
    HullWhite model = model(fit.values());
    List<String> lines =
        new ArrayList<>(
            List.of(
                "rates:",
                "  model: hull-white",
                "  speed: " + InlineBlock.rounded(model.speed()),
                "  volatility: " + InlineBlock.rounded(model.volatility())));
    lines.addAll(CurveBlock.lines(model.curve()));
    return lines;
  }

  private double[] errors(double[] values) {
    HullWhite model = model(values);
    return options.stream()
        .mapToDouble(option -> option.price(model) / option.market() - 1)
        .toArray();
  }

  private HullWhite model(double[] values) {
    return new HullWhite(quotes.curve(), quotes.speed().orElseGet(() -> values[1]), values[0]);
  }
}
