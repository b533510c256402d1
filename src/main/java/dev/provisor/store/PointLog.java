package dev.provisor.store;

import dev.provisor.codec.Codec;
import dev.provisor.result.Answer;
import dev.provisor.study.Job;
import dev.provisor.study.Numerics;
import dev.provisor.study.Release;
import dev.provisor.study.Schedule;
import dev.provisor.study.Simulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The place in the checkpoint of one point of a sweep, or of a study that has none. */
public final class PointLog {
  private final OutputFolder folder;
  private final int point;
  private final String exportSuffix;
  private final FormatOne.Cursor released;
  private final Set<String> keys = new HashSet<>();
  private final Set<String> builds = new TreeSet<>();
  private Optional<JobLog> previous = Optional.empty();
  private String history = "";
  private boolean exported;

  /** What a job computes. The stop rule is no part of it: {@link Saved} judges that. */
  private record Parameters(int point, List<Simulation> legs, Schedule schedule) {}

  /** A point's answer, with the releases that computed it. */
  record Finished(List<String> builds, Answer answer) {}

  PointLog(OutputFolder folder, int point, String exportSuffix) {
    this.folder = folder;
    this.point = point;
    this.exportSuffix = exportSuffix;
    released = folder.checkpoint().formatOne().new Cursor();
  }

  /** For the study's next job. */
  public JobLog open(Job job) {
    Optional<ExportWriter.Place> rows =
        job.export()
            .map(
                export ->
                    ExportWriter.Place.of(export, folder.path(), exportSuffix, folder.style()));
    exported |= rows.isPresent();
    Resumption resumption = new Resumption(job, identify(job), rows);
    try {
      List<Work> own = new ArrayList<>(folder.checkpoint().find(resumption.identity()));
      own.removeIf(work -> !resumption.recognises(work));
      boolean begunToday =
          own.stream().anyMatch(w -> w.job().version() == job.numerics().version());
      own.addAll(released.next(resumption, begunToday));
      Optional<Work> start = resumption.choose(own, folder.provenance());
      start
          .filter(work -> resumption.isFinished(work.saved()))
          .ifPresent(work -> builds.add(work.job().build()));
      previous = Optional.of(new JobLog(folder, resumption, own, start));
      return previous.get();
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  /** The point's answer, if a run with these very keys has finished it. */
  public Optional<Answer> answer() {
    Journal journal = folder.checkpoint().journal();
    try {
      List<Optional<Finished>> found = new ArrayList<>();
      for (byte[] bytes : journal.find(answerKey())) {
        found.add(Codec.tryDecode(bytes, Finished.class));
      }
      for (String key : folder.releasedAnswerKey(point).stream().toList()) {
        for (byte[] bytes : journal.find(key)) {
          found.add(
              Codec.tryDecode(bytes, Answer.class)
                  .map(answer -> new Finished(List.of(FormatOne.BUILD), answer)));
        }
      }
      Optional<Finished> finished = found.stream().flatMap(Optional::stream).findFirst();
      finished.ifPresent(kept -> kept.builds.forEach(folder.provenance()::kept));
      if (finished.isEmpty() && !found.isEmpty()) {
        folder.provenance().unreadablePoint();
      }
      return finished.map(Finished::answer);
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  /** A point that exports rows is not taken on trust: a later run checks its files. */
  public void finish(Answer answer) {
    try {
      if (!exported) {
        builds.add(Release.BUILD);
        Finished finished = new Finished(List.copyOf(builds), answer);
        folder.checkpoint().journal().add(answerKey(), Codec.encode(finished, Finished.class));
        keys.forEach(folder.checkpoint()::release);
        folder.checkpoint().touch();
      }
    } catch (IOException e) {
      throw folder.failure(e);
    }
  }

  private Work.Identity identify(Job job) {
    String parameters =
        Journal.key('j', new Parameters(point, job.legs(), job.schedule()), Parameters.class);
    // A study may run the same simulation again, to another end.
    while (!keys.add(parameters)) {
      parameters = Journal.key('j', parameters, String.class);
    }
    history = Codec.digest(history + previous.map(JobLog::outcome).orElse(""), String.class);
    Numerics numerics = job.numerics();
    String position = Journal.key('p', point + " " + numerics.id() + " " + history, String.class);
    return new Work.Identity(
        parameters, position, folder.targets(), numerics.version(), Release.BUILD);
  }

  private String answerKey() {
    return Journal.key('r', folder.stopRules() + " " + point, String.class);
  }
}
