package dev.provisor.modelpoint;

import static dev.provisor.text.Message.message;
import static dev.provisor.text.Message.verbatim;

import dev.provisor.impairment.PddStudy;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Job;
import dev.provisor.study.Table;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A study of kind pdd, run on the lines or on some model points.
 *
 * @param paths those of all its simulations
 */
record Valuation(String name, PddStudy study, Findings findings, long paths) {

  static Valuation run(String name, PddStudy study, Engine engine) {
    List<Long> paths = new ArrayList<>();
    Engine counting =
        job -> {
          Engine.Outcome outcome = engine.run(named(verbatim(name), job));
          paths.add(outcome.tally().paths());
          return outcome;
        };
    Findings findings = study.run(counting);
    return new Valuation(name, study, findings, paths.stream().mapToLong(Long::longValue).sum());
  }

  /** So that progress lines and warnings say which model a job is for. */
  static Job named(Message name, Job job) {
    return job.labelled(message("modelpoint.job", name, job.labelMessage()));
  }

  Estimate pdd(int horizon) {
    return at(horizon).estimate(0, "pdd");
  }

  /** Method analytic has none for several lines. */
  Optional<Estimate> probability(int horizon) {
    return at(horizon).cell(0, "probability").figure();
  }

  boolean has(String table) {
    return findings.tables().stream().anyMatch(found -> found.name().equals(table));
  }

  private Table at(int horizon) {
    return findings.table("horizons").where("horizon", horizon);
  }
}
