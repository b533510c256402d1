package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.random.Kernel;
import dev.provisor.scenarios.ScenarioSource;
import dev.provisor.study.Batch;
import dev.provisor.study.Bumpable;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The PDD of a portfolio at some horizons, with the law of its loss. Expected values and the joint
 * law come from two simulations, because each is sampled best in its own way.
 */
public record PddStudy(
    @Embedded PddModel model,
    @Key(doc = "When to stop.", orElse = "{}") Stop stop,
    @Key(
            doc =
                "VaR to compute to the target precision. Without it, 99% and 99.5% are given"
                    + " roughly.")
        Optional<Risk> risk)
    implements Bumpable {
  /** With fewer losses expected beyond it, a 95% interval on a quantile has no upper end. */
  private static final double FEWEST_IN_TAIL = 4;

  private static final List<Double> USUAL_LEVELS = List.of(0.99, 0.995);

  public PddStudy {
    Require.that(
        model.method().name() != Method.Name.ANALYTIC
            || risk.map(r -> r.levels().isEmpty()).orElse(true),
        "risk",
        message("impairment.riskNeedsPaths"));
  }

  /** The stop that applies. A file's scenarios are all used, since no more can be drawn. */
  public Stop until() {
    return stop.within(model.economy().map(ScenarioSource::size).orElse(OptionalLong.empty()));
  }

  @Override
  public Findings run(Engine engine) {
    Repair repair = Repair.of(model);
    PddModel valid = repair.valid();
    Findings.Builder findings = Findings.titled(message("impairment.title", model.rule().preset()));
    describe(findings);
    if (model.method().name() == Method.Name.ANALYTIC) {
      Tally exact =
          Estimator.of(valid).expectations().sampler(Kernel.scalar()).sample(new Batch(0, 0, 1));
      new PddTables(valid, exact, Optional.empty(), stop.confidence()).add(findings, List.of());
    } else {
      PddTarget target = new PddTarget(valid, until());
      Engine.Outcome expected = engine.run(target.job());
      List<Double> levels = risk.map(Risk::levels).orElse(USUAL_LEVELS);
      boolean joint = !levels.isEmpty() || valid.portfolio().lines().size() > 1;
      Optional<Tally> losses =
          joint
              ? Optional.of(engine.run(new LossTarget(valid, until(), risk).job()).tally())
              : Optional.empty();
      new PddTables(valid, expected.tally(), losses, stop.confidence()).add(findings, levels);
      target.warn(findings, expected.tally());
      warnOfThinTails(levels, findings);
      if (losses.filter(Tally::isWeighted).isPresent()) {
        findings.assume(message("impairment.tailSampling"));
      }
      if (risk.isEmpty() && until().paths().isEmpty()) {
        findings.assume(message("impairment.indicativeVar"));
      }
      findings.trace(
          expected, message("impairment.traced", valid.horizons().get(0)), stop.confidence());
    }
    repair.show(findings);
    return findings.build();
  }

  /** No more scenarios can be drawn from a file, so a quantile may rest on its worst few. */
  private void warnOfThinTails(List<Double> levels, Findings.Builder findings) {
    long count = until().pathLimit();
    List<Double> thin =
        levels.stream().filter(level -> count * (1 - level) < FEWEST_IN_TAIL).toList();
    if (model.source().size().isPresent() && !thin.isEmpty()) {
      findings.warn(message("impairment.thinTail", count, Collections.min(thin)));
    }
  }

  /** The job for the expected values alone; {@link Figures} finds them in its tally. */
  public Job expectedValues() {
    return new PddTarget(valid(), until()).job();
  }

  @Override
  public void describe(Findings.Builder findings) {
    new PddAssumptions(model, stop).state(findings);
  }

  @Override
  public Headline headline() {
    return new Headline(Estimator.of(valid()).expectations(), names(), until());
  }

  @Override
  public Headline headlineLike(Bumpable base) {
    Estimator estimator = Estimator.of(((PddStudy) base).valid());
    return new Headline(estimator.expectationsOf(valid()), names(), until());
  }

  private List<Message> names() {
    return model.horizons().stream().map(PddTarget::name).toList();
  }

  private PddModel valid() {
    return Repair.of(model).valid();
  }
}
