package dev.provisor.calibration;

import dev.provisor.keys.Names;
import dev.provisor.rates.Curve;
import dev.provisor.rates.Extrapolation;
import dev.provisor.rates.Instrument;
import java.util.ArrayList;
import java.util.List;

/** Writes a curve out in full, so that a pasted block needs no file. */
final class CurveBlock {
  private static final int QUOTES_A_LINE = 3;

  private CurveBlock() {}

  /** The key curve, as it stands in the block of a rate model. */
  static List<String> lines(Curve curve) {
    List<String> lines = new ArrayList<>(List.of("  curve:"));
    if (curve.instrument() != Instrument.ZERO) {
      lines.add("    instrument: " + Names.of(curve.instrument()));
    }
    if (curve.shift() != 0) {
      lines.add("    shift: " + Names.of(curve.shift()));
    }
    if (curve.extrapolation() instanceof Extrapolation.SmithWilson method) {
      lines.add("    extrapolation: " + flow(method));
    }
    List<String> quotes =
        curve.rates().stream()
            .map(
                quote ->
                    new InlineBlock()
                        .number("maturity", quote.maturity())
                        .number("rate", quote.rate())
                        .toString())
            .toList();
    lines.add("    rates: [");
    for (int i = 0; i < quotes.size(); i += QUOTES_A_LINE) {
      int end = Math.min(quotes.size(), i + QUOTES_A_LINE);
      lines.add(
          "      " + String.join(", ", quotes.subList(i, end)) + (end < quotes.size() ? "," : "]"));
    }
    return lines;
  }

  private static InlineBlock flow(Extrapolation.SmithWilson method) {
    InlineBlock flow =
        new InlineBlock()
            .text("method", "smith-wilson")
            .number("ultimateRate", method.ultimateRate());
    method.alpha().ifPresent(alpha -> flow.number("alpha", alpha));
    method.lastLiquidPoint().ifPresent(point -> flow.number("lastLiquidPoint", point));
    method.convergencePoint().ifPresent(point -> flow.number("convergencePoint", point));
    return method.creditAdjustment() == 0
        ? flow
        : flow.number("creditAdjustment", method.creditAdjustment());
  }
}
