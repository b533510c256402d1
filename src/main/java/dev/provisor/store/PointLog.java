package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Answer;
import dev.provisor.study.Job;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The place in the checkpoint of one point of a sweep, or of a study that has none. */
public final class PointLog {
  private final OutputFolder folder;
  private final int point;
  private final String exportSuffix;
  private final Set<String> keys = new HashSet<>();
  private boolean exported;

  /** What names a job's fold. The stop rule is no part of it: {@link Saved} judges that. */
  private record JobName(
      int point, String label, List<Simulation> legs, Schedule schedule, Optional<CsvStyle> rows) {}

  PointLog(OutputFolder folder, int point, String exportSuffix) {
    this.folder = folder;
    this.point = point;
    this.exportSuffix = exportSuffix;
  }

  /** For the study's next job. */
  public JobLog open(Job job) {
    Optional<CsvStyle> style = job.export().map(any -> folder.style());
    String key =
        Codec.digest(
            new JobName(point, job.label(), job.legs(), job.schedule(), style), JobName.class);
    // A study may run the same simulation again, to another end.
    while (!keys.add(key)) {
      key = Codec.digest(key, String.class);
    }
    exported |= job.export().isPresent();
    Optional<Path> rows =
        job.export().map(export -> folder.results().claim(export.name() + exportSuffix + ".csv"));
    try {
      return new JobLog(folder, key, job, rows);
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  /** The point's answer, if a run with these very keys has finished it. */
  public Optional<Answer> answer() {
    try {
      return folder.checkpoint().journal().find(answerKey(), Answer.class).stream().findFirst();
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  /** A point that exports rows is not taken on trust: a later run checks its files. */
  public void finish(Answer answer) {
    try {
      if (!exported) {
        folder.checkpoint().journal().add(answerKey(), Codec.encode(answer, Answer.class));
        keys.forEach(folder.checkpoint()::release);
        folder.checkpoint().touch();
      }
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  private String answerKey() {
    return Codec.digest(folder.wholeStudy() + " " + point, String.class);
  }
}
