package dev.provisor.sensitivity;

import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddAssumptions;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Repair;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.HullWhite;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Study;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The derivatives of the PDD in the prices, the volatilities, the rate and the costs. */
public record GreeksStudy(
    @Embedded PddStudy pdd,
    @Key(
            doc = "The Greeks wanted. Gamma comes with delta.",
            orElse = "[\"delta\", \"vega\", \"rho\", \"cost\"]")
        List<Greek> greeks,
    @Key(doc = "Steps of the finite differences.", orElse = "{}") Bumps bumps,
    @Key(doc = "Also give the Greeks of each line.", orElse = "false") boolean byLine)
    implements Study {

  public GreeksStudy {
    Require.choices(greeks, Greek.values().length, "greeks");
  }

  @Override
  public Findings run(Engine engine) {

    Findings.Builder findings =
        Findings.titled("Greeks of the PDD, rule " + Names.of(pdd.model().rule().preset()));
    PddModel model = Repair.of(pdd.model()).announced(findings);
    new PddAssumptions(model, pdd.stop()).state(findings);
    GreekLegs legs = new GreekLegs(model, bumps, byLine);
    Map<Greek, Derivatives> found = new EnumMap<>(Greek.class);
    for (Greek greek : greeks) {
      Differencing differencing =
          new Differencing(
              Names.of(greek),
              share -> legs.of(greek, share),
              legs.given(greek).isEmpty(),
              greek == Greek.DELTA ? Optional.of("gamma") : Optional.empty(),
              pdd.stop());
      Derivatives derivatives =
          model.method().name() == Method.Name.ANALYTIC
              ? differencing.evaluate()
              : differencing.run(engine);
      differencing.warn(derivatives, findings);
      found.put(greek, derivatives);
    }
    new GreekTables(model, found).add(findings, byLine);
    explain(model, findings);
    return findings.build();
  }

  private void explain(PddModel model, Findings.Builder findings) {
    findings.assume(
        "Each Greek is the change in the PDD per unit of its parameter: for one point of volatility or of rate, divide by 100."
            + " It is a five-point finite difference on common random numbers.");
    if (model.portfolio().lines().size() > 1) {
      findings.assume(
          "The portfolio's Greek is per unit added to the parameter of every line at once: the sum of the lines' Greeks, quantities included.");
    }
    if (greeks.contains(Greek.RHO)) {
      findings.assume(
          model.rates() instanceof HullWhite
              ? "Rho shifts the whole curve in parallel, continuously compounded, in the drift and in the discounting."
              : "Rho moves the short rate today, in the drift and in the discounting; the level that it reverts to stays.");
    }

    if (pdd.risk().isPresent()) {
      findings.warn("Greeks are those of the expected PDD, so key risk was not used.");
    }
  }
}
