package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.RateShocks;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Column;
import dev.provisor.study.Findings;
import dev.provisor.study.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sets with higher and with lower rates that go with a central set. */
public record ShockedSets(
    @Embedded RateShocks standard,
    @Key(doc = "Today's curve for the up set, in place of the standard formula's.")
        @FromFile(FromFile.Layout.CURVE)
        Optional<Curve> up,
    @Key(doc = "Today's curve for the down set, in place of the standard formula's.")
        @FromFile(FromFile.Layout.CURVE)
        Optional<Curve> down) {
  private static final List<Integer> SHOWN = List.of(1, 5, 10, 20, 30, 50);

  public ShockedSets {
    Require.that(
        up.isPresent() == down.isPresent(),
        up.isPresent() ? "down" : "up",
        message("scenarios.oneShockedCurve"));
  }

  List<CurveShock> shocks() {
    return List.of(
        new CurveShock(CurveShock.Direction.UP, standard, up),
        new CurveShock(CurveShock.Direction.DOWN, standard, down));
  }

  /** Shows today's three curves. The files read them up to the {@code longest} maturity. */
  void show(TermStructure central, double longest, Findings.Builder findings) {
    Table.Builder table =
        Table.of(
            "shockedCurves",
            message("scenarios.shockedCurves"),
            Column.plain("maturity", message("scenarios.maturity")),
            Column.percent("central", message("scenarios.centralSet")),
            Column.percent("up", message("scenarios.upSet")),
            Column.percent("down", message("scenarios.downSet")));
    boolean crossed = false;
    for (int maturity : SHOWN) {
      double rate = central.annualRate(maturity);
      double higher = shocks().get(0).annualRate(central, maturity);
      double lower = shocks().get(1).annualRate(central, maturity);
      table.row(maturity, rate, higher, lower);
      crossed |= higher < lower;
    }
    findings.table(table.build()).assume(message("scenarios.shockedSets", up.isPresent()));
    if (crossed) {
      findings.warn(message("scenarios.crossedCurves"));
    }
    Stream.concat(up.stream(), down.stream())
        .flatMap(curve -> curve.warningAt(longest).stream())
        .distinct()
        .forEach(findings::warn);
  }
}
