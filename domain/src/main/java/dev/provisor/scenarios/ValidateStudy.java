package dev.provisor.scenarios;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Curve;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import dev.provisor.validation.CheckResult;
import dev.provisor.validation.Quotes;
import dev.provisor.validation.Tolerance;
import dev.provisor.validation.ValidationTables;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** The tests of a scenario file, whichever tool wrote it. */
public record ValidateStudy(
    @Key(doc = "The scenarios to test: a long table, or a set in SimBEL's layout.")
        @FromFile(FromFile.Layout.SCENARIOS)
        ImportedScenarios scenarios,
    @Key(doc = "Today's curve, which the scenarios must give back. The file's own if absent.")
        @FromFile(FromFile.Layout.CURVE)
        Optional<Curve> curve,
    @Key(doc = "Market quotes to reprice from the scenarios. With none, a standard grid.")
        Optional<Quotes> quotes,
    @Key(doc = "The largest gaps with which the set is fit for use.", orElse = "{}")
        Tolerance tolerance,
    @Key(
            doc = "The confidence of the tests. With paths, only the first scenarios are tested.",
            orElse = "{}")
        Stop stop)
    implements Study {
  /** A rate of the file that is further than this from the given curve is pointed out. */
  private static final double BASIS_POINT = 1e-4;

  public ValidateStudy {
    String file = scenarios.origin().file();
    Require.that(
        scenarios.content().cash().basis() != CashAccount.Basis.NONE,
        "scenarios",
        message("scenarios.validateNoDeflator", file));
    TermStructure today = curve.map(Curve::fitted).orElseGet(scenarios::curve);
    List<String> assets =
        scenarios.assets().stream().map(ImportedScenarios.AssetTerms::name).toList();
    quotes.ifPresent(given -> given.check(today, assets));
    Require.that(
        new FileTests(scenarios, curve, quotes).validation().size() > 0,
        "scenarios",
        message("scenarios.validateNothing", file));
  }

  @Override
  public Findings run(Engine engine) {
    FileTests tests = new FileTests(scenarios, curve, quotes);
    Job job = Job.fixed(message("scenarios.validateJob"), tests, stop.within(scenarios.size()));
    ValidationTables tables =
        tests.validation().read(engine.run(job).tally(), 0, stop.confidence(), tolerance);

    String file = scenarios.origin().file();
    Findings.Builder findings = Findings.titled(message("scenarios.validateTitle", file));
    ScenarioTable table = scenarios.content().table();
    new FileAssumptions(scenarios, table.times().length - 1).stateSource(findings);
    if (table.deflator().isEmpty()) {
      findings.warn(message("scenarios.validateCash", file, scenarios.content().cash().basis()));
    }
    stateCurve(table, findings);
    tables.show(message("scenarios.validateRemedies"), findings);
    scenarios.assets().forEach(asset -> stateDividends(asset, tables.results(), findings));
    return findings.build();
  }

  private void stateCurve(ScenarioTable table, Findings.Builder findings) {
    String file = scenarios.origin().file();
    if (curve.isPresent()) {
      findings.assume(message("scenarios.validateGivenCurve", curve.get().describe()));
      curve.get().warningAt(table.horizon()).ifPresent(findings::warn);
      TermStructure given = curve.get().fitted();
      ToDoubleFunction<ScenarioTable.Bond> gap =
          bond -> Math.abs(bond.rate() - given.annualRate(bond.term()));
      table.bonds().stream()
          .filter(bond -> bond.term() >= 1 && gap.applyAsDouble(bond) > BASIS_POINT)
          .max(Comparator.comparingDouble(gap))
          .ifPresent(
              bond ->
                  findings.warn(
                      message(
                          "scenarios.validateCurveGap",
                          file,
                          bond.term(),
                          bond.rate(),
                          given.annualRate(bond.term()))));
    } else if (table.bonds().isEmpty()) {
      findings.warn(message("scenarios.validateNoCurve", file));
    } else {
      findings.assume(message("scenarios.validateOwnCurve"));
    }
  }

  /** An asset that fails by falling short most often has a yield that the study was not told of. */
  private static void stateDividends(
      ImportedScenarios.AssetTerms asset, List<CheckResult> results, Findings.Builder findings) {
    if (asset.dividendYield() > 0) {
      findings.assume(message("scenarios.fileDividends", asset.name(), asset.dividendYield()));
      return;
    }
    results.stream()
        .filter(r -> r.check().isAsset() && r.check().subject().equals(verbatim(asset.name())))
        .max(Comparator.comparingDouble(CheckResult::strain))
        .filter(worst -> worst.strain() > 1 && worst.gap() < 0)
        .map(worst -> -FastMath.log1p(worst.gap()) / worst.check().year())
        .ifPresent(
            lost -> findings.warn(message("scenarios.validateDividends", asset.name(), lost)));
  }
}
