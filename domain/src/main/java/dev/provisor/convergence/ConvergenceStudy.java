package dev.provisor.convergence;

import static dev.provisor.text.Message.message;

import dev.provisor.impairment.Estimator;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddAssumptions;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.impairment.Repair;
import dev.provisor.keys.BadInput;
import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Stop;
import dev.provisor.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How the PDD of each method settles as its steps and its paths grow, and at what cost. */
public record ConvergenceStudy(
    @Embedded PddStudy pdd,
    @Key(doc = "The methods to compare.", orElse = "[\"naive\", \"bridge\", \"exact\"]")
        List<Method.Name> methods,
    @Key(
            doc = "Steps a year to try. Each runs to the target precision.",
            orElse = "[2, 4, 12, 26, 52, 104, 252]")
        List<Integer> steps,
    @Key(
            doc = "Numbers of paths to try, at each method's usual steps. May be empty.",
            orElse = "[4096, 16384, 65536, 262144]")
        List<Long> paths)
    implements Study {
  private static final int MOST_TRIALS = 30;

  /** The reference takes this many times the automatic steps, which divides their bias by 4. */
  private static final int REFINEMENT = 2;

  /** Its target is this many times tighter, so that it adds little to the error of a bias. */
  private static final int SHARPNESS = 3;

  public ConvergenceStudy {
    pdd.model().requireLognormal();
    Require.that(
        !pdd.model().rule().trigger().monitoring().isDiscrete(),
        "rule.monitoring",
        message("convergence.needsContinuous"));

    Require.that(
        !methods.contains(Method.Name.PATHWISE),
        "methods",
        message("impairment.pathwiseTakesNoSteps"));
    Require.choices(methods, 3, "methods");
    Require.that(
        !methods.contains(Method.Name.ANALYTIC),
        "methods",
        message("convergence.analyticHasNoSteps"));
    Require.size(steps, 1, MOST_TRIALS, "steps");
    Require.distinct(steps, "steps");
    Require.size(paths, 0, MOST_TRIALS, "paths");
    Require.distinct(paths, "paths");
    paths.forEach(count -> Require.between(count, 64, (double) pdd.stop().maxPaths(), "paths"));
    steps = steps.stream().sorted().toList();
    paths = paths.stream().sorted().toList();
    for (Method.Name name : methods) {
      for (int count : steps) {
        try {
          pdd.model().with(usual(pdd, name).withSteps(count));
        } catch (BadInput error) {
          throw new BadInput(
              "steps",
              error.key().contains(".")
                  ? message("convergence.refusedSteps", count, error.problemMessage())
                  : error.problemMessage());
        }
      }
    }
  }

  @Override
  public Findings run(Engine engine) {

    Findings.Builder findings =
        Findings.titled(message("convergence.title", pdd.model().rule().preset()));
    PddModel model = Repair.of(pdd.model()).announced(findings);
    Trial reference = Trial.run(reference(model), sharper(pdd.stop()), engine);
    new PddAssumptions(reference.model(), pdd.stop()).state(findings);
    findings.assume(message("convergence.reference")).assume(message("convergence.costUnit"));
    List<Trial> bySteps = new ArrayList<>();
    List<Trial> byPaths = new ArrayList<>();
    for (Method.Name name : methods) {
      Method usual = usual(pdd, name);
      for (Method method : steps.stream().map(usual::withSteps).distinct().toList()) {
        PddModel tried = model.with(method);
        bySteps.add(findings.timed(Trial.label(tried), () -> Trial.run(tried, pdd.stop(), engine)));
      }
      paths.forEach(
          count -> byPaths.add(Trial.run(model.with(usual), pdd.stop().withPaths(count), engine)));
    }
    new ConvergenceTables(reference, bySteps, byPaths).add(findings);
    if (pdd.risk().isPresent()) {
      findings.warn(message("convergence.riskUnused"));
    }
    return findings.build();
  }

  /** The study's own method if it has this name, otherwise that name's defaults. */
  private static Method usual(PddStudy pdd, Method.Name name) {
    Method own = pdd.model().method();
    return own.name() == name ? own : new Method(name, Optional.empty(), own.sampling());
  }

  /** On random numbers of its own, so that its error is independent of those of the trials. */
  private static PddModel reference(PddModel model) {
    if (model.method().name() == Method.Name.ANALYTIC) {
      return model;
    }
    Method exact = Method.of(Method.Name.EXACT);
    Method finer = exact.withSteps(REFINEMENT * Estimator.of(model.with(exact)).stepsPerYear());
    return model.withSeed(~model.seed()).with(finer);
  }

  private static Stop sharper(Stop stop) {
    return new Stop(
        stop.relativeError().map(error -> Math.max(1e-6, error / SHARPNESS)),
        stop.absoluteError().map(error -> error / SHARPNESS),
        stop.confidence(),
        stop.maxPaths(),
        stop.maxTime(),
        stop.paths());
  }
}
