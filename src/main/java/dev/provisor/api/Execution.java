package dev.provisor.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.provisor.actors.Futures;
import dev.provisor.actors.Pool;
import dev.provisor.config.Plan;
import dev.provisor.keys.BadInput;
import dev.provisor.result.Answer;
import dev.provisor.result.Result;
import dev.provisor.store.OutputFolder;
import dev.provisor.study.Release;
import dev.provisor.study.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** One run from start to end: takes the folder, has the work done, and writes the result. */
final class Execution {
  private static final Duration POLL = Duration.ofMillis(50);

  /** What a study gets, once interrupted, to turn the paths so far into its tables. */
  private static final Duration WIND_DOWN = Duration.ofMillis(800);

  private final Plan plan;
  private final Settings settings;
  private final Interruption interruption = new Interruption();
  private final long began = System.nanoTime();

  Execution(Plan plan, Settings settings) {
    this.plan = plan;
    this.settings = settings;
  }

  void interrupt() {
    interruption.request();
  }

  Result run() {
    if (settings.output().isEmpty()) {
      return compute(Optional.empty());
    }
    Settings.Output output = settings.output().get();
    try (OutputFolder folder =
        OutputFolder.open(output.folder(), plan, output.csv(), output.fresh())) {
      Result result = compute(Optional.of(folder));
      folder.write(result);
      return result;
    }
  }

  private Result compute(Optional<OutputFolder> folder) {
    try (Pool pool = new Pool(settings.workers(), settings.kernel())) {
      Session session = new Session(pool, folder, interruption, settings.progress());
      Work work =
          plan.sweep().paths().isEmpty()
              ? new StudyRun(plan.study(0), session, folder.map(f -> f.point(0)), session::report)
              : new SweepRun(plan, session);
      // On a thread of its own, so that a study which never calls the engine can be left behind.
      FutureTask<Answer> task =
          new FutureTask<>(
              () -> {
                settings.endpoint().ifPresent(at -> pool.listen(at, settings.notices()));
                return work.run();
              });
      Thread thread = new Thread(task, "provisor-study");
      thread.setDaemon(true);
      thread.start();
      ObjectNode resolved = plan.resolved();
      return result(await(task, work, pool), resolved, session);
    }
  }

  private Answer await(FutureTask<Answer> task, Work work, Pool pool) {
    MemoryWatch memory = new MemoryWatch();
    try {
      while (!interruption.isOlderThan(WIND_DOWN)) {
        memory.check();
        Optional<Answer> answer = Futures.poll(task, POLL);
        if (answer.isPresent()) {
          return answer.get();
        } else if (pool.workers() == 0 && work.isOverdue()) {
          return work.soFar(Status.BUDGET);
        }
      }
    } catch (InterruptedException e) {
      interruption.request();
    } catch (BadInput | ArithmeticException e) {
      // A study may make nothing of the few paths that an interruption leaves it.
      if (!interruption.isRequested()) {
        throw e;
      }
    }
    return work.soFar(Status.INTERRUPTED);
  }

  private Result result(Answer answer, ObjectNode resolved, Session session) {
    List<String> warnings = new ArrayList<>(plan.warnings());
    session.folder().ifPresent(folder -> warnings.addAll(folder.warnings()));
    warnings.addAll(answer.warnings());
    return new Result(
        plan.kind(),
        answer.status(),
        answer.paths(),
        resolved,
        plan.sweep().paths(),
        answer.findings(),
        List.copyOf(warnings),
        plan.inputs(),
        new Result.Run(
            Release.VERSION,
            (System.nanoTime() - began) / 1e9,
            session.pool().workers(),
            settings.kernel().name(),
            session.resumedBatches().get(),
            session.remoteBatches().get()));
  }
}
