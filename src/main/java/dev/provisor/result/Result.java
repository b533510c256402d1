package dev.provisor.result;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.config.InputFile;
import dev.provisor.study.Findings;
import dev.provisor.study.Status;
import dev.provisor.study.Table;
import java.util.List;

/**
 * All that a run produced. Everything outside {@code run} and the timings of the findings is
 * reproducible.
 *
 * @param kind as a study file spells it
 * @param paths those of the study's longest simulation; a sweep adds up its points
 * @param study with its defaults and its files filled in; its text runs as a study
 * @param sweep the swept paths, which are the first columns of every table
 * @param findings those of every point of a sweep, joined
 * @param warnings from reading, running and the study itself
 * @param inputs the files that were read, with their digests
 */
public record Result(
    String kind,
    Status status,
    long paths,
    JsonNode study,
    List<String> sweep,
    Findings findings,
    List<String> warnings,
    List<InputFile> inputs,
    RunInfo run) {

  /** How the run went, which differs from one run to the next. */
  public record RunInfo(
      String version,
      double seconds,
      int workers,
      String kernel,
      long resumedBatches,
      long remoteBatches) {}

  public Table table(String name) {
    return findings.table(name);
  }
}
