package dev.provisor.sensitivity;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddAssumptions;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Repair;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.scenarios.MarketModel;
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
    Require.that(!available(pdd, greeks).isEmpty(), "greeks", message("impairment.onlyRhoOnFile"));
  }

  @Override
  public Findings run(Engine engine) {

    Findings.Builder findings =
        Findings.titled(message("sensitivity.greeksTitle", pdd.model().rule().preset()));
    PddModel model = Repair.of(pdd.model()).announced(findings);
    new PddAssumptions(model, pdd.stop()).state(findings);
    GreekLegs legs = new GreekLegs(model, bumps, byLine);
    Map<Greek, Derivatives> found = new EnumMap<>(Greek.class);
    for (Greek greek : available(pdd, greeks)) {
      Differencing differencing =
          new Differencing(
              verbatim(Names.of(greek)),
              share -> legs.of(greek, share),
              legs.given(greek).isEmpty(),
              greek == Greek.DELTA
                  ? Optional.of(h -> message("sensitivity.gammaAtYear", model.horizons().get(h)))
                  : Optional.empty(),
              pdd.until());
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

  /** The rates of a file cannot be moved. */
  private static List<Greek> available(PddStudy pdd, List<Greek> wanted) {
    boolean drawn = pdd.model().economy().map(MarketModel.class::isInstance).orElse(true);
    return wanted.stream().filter(greek -> drawn || greek != Greek.RHO).toList();
  }

  private void explain(PddModel model, Findings.Builder findings) {
    findings.assume(message("sensitivity.greeks"));
    if (model.portfolio().lines().size() > 1) {
      findings.assume(message("sensitivity.portfolioGreek"));
    }
    if (greeks.contains(Greek.VEGA) && model.economy().isPresent()) {
      findings.assume(message("impairment.vegaOfFollower"));
    }
    if (available(pdd, greeks).size() < greeks.size()) {
      findings.warn(message("impairment.noRhoOnFile"));
    } else if (greeks.contains(Greek.RHO)) {
      findings.assume(
          GreekLegs.movesCurve(model)
              ? message("sensitivity.rhoOfCurve")
              : message("sensitivity.rhoOfShortRate"));
    }

    if (pdd.risk().isPresent()) {
      findings.warn(message("sensitivity.riskUnused"));
    }
  }
}
