package dev.provisor.valuation;

import static dev.provisor.text.Message.message;

import dev.provisor.capital.RiskMargin;
import dev.provisor.capital.StandardFormula;
import dev.provisor.fund.Accounting;
import dev.provisor.insurer.Company;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.projection.Stress;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Jackknife;
import dev.provisor.study.Bumpable;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The Solvency II balance sheet and capital of a life insurer, with its PDD lot by lot. */
public record ValuationStudy(
    @Embedded ValuationModel model,
    @Key(doc = "The standard formula.", orElse = "{}") StandardFormula solvency,
    @Key(
            doc =
                "What to compute again without the PDD. With capital, the run takes twice as long.",
            orElse = "\"best-estimate\"")
        PddEffect pddEffect,
    @Key(doc = "The scenario, from 1, whose accounts are written out.", orElse = "1")
        int traceScenario,
    @Key(
            doc =
                "When to stop. The target is on the best estimate; the SCR may be twenty times as far off.",
            orElse = "{}")
        Stop stop)
    implements Bumpable {

  /** The SCR is a difference between best estimates, and commonly a twentieth of one. */
  private static final double SCR_SLACK = 20;

  /** Fewer give no interval. */
  private static final int FEWEST_PATHS = 8;

  public enum PddEffect {
    NONE,
    BEST_ESTIMATE,
    CAPITAL
  }

  public ValuationStudy {
    Require.between(
        traceScenario,
        1,
        (double) model.economy().size().orElse(Integer.MAX_VALUE),
        "traceScenario");
    requireInterval(stop);
  }

  /** Refuses a rule that allows too few paths for an interval. */
  public static void requireInterval(Stop stop) {
    Require.atLeast(
        (double) stop.pathLimit(),
        FEWEST_PATHS,
        stop.paths().isPresent() ? "stop.paths" : "stop.maxPaths");
  }

  @Override
  public Findings run(Engine engine) {
    Valuer valuer = new Valuer(this);
    Tally tally = simulate(engine, valuer);
    Findings.Builder findings = Findings.titled(message("valuation.title", model.company().date()));
    SolvencyTables answer = new SolvencyTables(valuer, tally);
    answer.show(findings);
    new CompanyTables(valuer, tally)
        .show(findings, answer.positions().whole().central().bestEstimate());
    new YearlyTables(valuer, tally).show(findings);
    new TracedScenario(valuer).show(findings);
    describe(findings);
    ValuationWarnings warnings = new ValuationWarnings(valuer, tally);
    warnings.state(findings, answer.positions());
    warnings.ofMinimum(findings);
    return findings.build();
  }

  /**
   * A valuation for another study to build on.
   *
   * @param remarks states its assumptions and its warnings
   */
  public record Valued(
      Jackknife<SolvencyPosition> positions, long paths, Consumer<Findings.Builder> remarks) {}

  public Valued value(Engine engine) {
    Valuer valuer = new Valuer(this);
    Tally tally = simulate(engine, valuer);
    Jackknife<SolvencyPosition> positions = valuer.positions(valuer.plan().values(tally), true);
    return new Valued(
        positions,
        tally.paths(),
        findings -> {
          describe(findings);
          new ValuationWarnings(valuer, tally).state(findings, positions);
        });
  }

  private Tally simulate(Engine engine, Valuer valuer) {
    return engine.run(valuer.plan().job(until(), tally -> gaps(valuer, tally))).tally();
  }

  @Override
  public void describe(Findings.Builder findings) {
    Company company = model.company();
    findings.assume(message("valuation.runOff", model.horizon(), company.currency()));
    model.economy().describe(model.horizon(), findings);
    company.management().describe().forEach(findings::assume);
    Accounting accounting = company.accounting();
    findings
        .assume(accounting.rule().impairment().describe())
        .assume(message("valuation.accounting", accounting.liquidityYears(), accounting.taxRate()));
  }

  /** Returns what the lists add up to, to be held against the books before a run. */
  public List<Message> summary() {
    return new CompanySummary(model).sentences();
  }

  @Override
  public Headline headline() {
    double[] weights =
        new RiskMargin(solvency.parameters()).weights(model.economy().curve(), model.horizon());
    return new Headline(
        new RunOffs(model, List.of(Stress.NONE), weights, false, Optional.empty()),
        List.of(message("valuation.bestEstimate")),
        until());
  }

  /** A file's scenarios are all used, since no more can be drawn. */
  private Stop until() {
    return stop.within(model.economy().size());
  }

  private List<Gap> gaps(Valuer valuer, Tally tally) {
    // A short run reports its progress path by path, and one group must not pass for precise.
    if (tally.paths() < (model.isDrawn() ? 4 : 2)) {
      return List.of(
          new Gap(message("valuation.bestEstimate"), Estimate.exact(tally.mean(0)), Gap.UNSEEN));
    }
    Jackknife<Map<RunCase, RunValues>> values = valuer.plan().values(tally);
    Estimate best =
        values.estimate(
            runs -> Objects.requireNonNull(runs.get(RunCase.CENTRAL)).bestEstimate(),
            stop.confidence());
    Gap ofBest = Gap.of(message("valuation.bestEstimate"), best, stop.allowance(best.value()));
    if (solvency.chosen().isEmpty()) {
      return List.of(ofBest);
    }
    Estimate scr =
        valuer.positions(values, true).estimate(SolvencyPosition::scr, stop.confidence());
    return List.of(
        ofBest, Gap.of(message("valuation.scr"), scr, stop.allowance(SCR_SLACK * scr.value())));
  }
}
