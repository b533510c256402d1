package dev.provisor.calibration;

import static dev.provisor.text.Message.message;

import dev.provisor.rates.HullWhite;
import java.util.ArrayList;
import java.util.List;

/** Hull and White's model, by least squares on the relative errors of option prices. */
final class HullWhiteFit {
  private HullWhiteFit() {}

  static RateFit of(RateOptions quotes) {
    List<PricedOption> options = quotes.valuable();
    List<BoundedParameter> parameters =
        new ArrayList<>(List.of(new BoundedParameter("volatility", 0.01, 0, 0.25)));
    if (quotes.speed().isEmpty()) {
      parameters.add(new BoundedParameter("speed", 0.05, 0, 5));
    }
    Fit fit = Fit.leastSquares(parameters, values -> errors(options, model(quotes, values)));
    HullWhite model = model(quotes, fit.values());
    return new RateFit(
        quotes,
        model,
        fit,
        List.of(RateFit.key("speed", model.speed()), RateFit.key("volatility", model.volatility())),
        message("calibration.hullWhiteFit", quotes.curve().describe()));
  }

  private static double[] errors(List<PricedOption> options, HullWhite model) {
    return options.stream()
        .mapToDouble(option -> option.price(model) / option.market() - 1)
        .toArray();
  }

  private static HullWhite model(RateOptions quotes, double[] values) {
    return new HullWhite(quotes.curve(), quotes.speed().orElseGet(() -> values[1]), values[0]);
  }
}
