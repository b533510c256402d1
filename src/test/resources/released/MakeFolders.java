import dev.provisor.api.Provisor;
import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.report.CsvStyle;
import dev.provisor.result.Answer;
import dev.provisor.result.SweepAnswer;
import dev.provisor.store.JobLog;
import dev.provisor.store.OutputFolder;
import dev.provisor.store.PointLog;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Fold;
import dev.provisor.study.Job;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Simulation;
import dev.provisor.study.Status;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * For each study, zips two output folders of version 0.1.0: NAME/finished, and NAME/half, as a kill
 * leaves it half-way through the last simulation. NAME/FOLDER.batches counts what each holds. A
 * study with no simulation has no half.
 */
class MakeFolders {
  /** A report weighs a megabyte, so one is kept. */
  static final String WITH_REPORT = "pdd";

  public static void main(String[] args) throws IOException {
    Path work = Files.createTempDirectory("provisor-fixtures");
    try (Stream<Path> studies = Files.list(Path.of(args[0]))) {
      for (Path study :
          studies.filter(file -> file.toString().endsWith(".yaml")).sorted().toList()) {
        String name = study.getFileName().toString().replace(".yaml", "");
        Path finished = work.resolve(name).resolve("finished");
        Provisor.load(study).output(finished).run();
        long batches = Provisor.load(study).output(finished).run().run().resumedBatches();
        Files.writeString(finished.resolveSibling("finished.batches"), batches + "");
        if (!name.equals(WITH_REPORT)) {
          Files.delete(finished.resolve("report.html"));
          Files.delete(finished.resolve("result.xlsx"));
        }
        if (batches > 0) {
          long saved = half(Plan.load(study, List.of()), finished.resolveSibling("half"));
          Files.writeString(finished.resolveSibling("half.batches"), saved + "");
        }
      }
    }
    zip(work, Path.of(args[1]));
  }

  static long half(Plan plan, Path path) {
    int last = plan.sweep().points() - 1;
    List<Long> lengths = new ArrayList<>();
    plan.study(last)
        .run(
            job -> {
              Engine.Outcome outcome = new SerialEngine(Kernel.fastest()).run(job);
              lengths.add(outcome.fold().batches());
              return outcome;
            });
    OutputFolder.Options options = new OutputFolder.Options(path, CsvStyle.INTERNATIONAL, false);
    SweepAnswer answers = new SweepAnswer(plan.sweep(), last + 1);
    long saved = 0;
    try (OutputFolder folder = OutputFolder.open(options, plan.resolved(), plan.inputs())) {
      for (int point = 0; point <= last; point++) {
        PointLog log = last == 0 ? folder.onlyPoint() : folder.point(point);
        Saving engine = new Saving(log, point == last ? lengths : List.of());
        try {
          Findings found = plan.study(point).run(engine);
          Answer answer =
              new Answer(engine.status, engine.paths, engine.batches, found, found.warnings());
          log.finish(answer);
          folder.append(answers.add(point, answer));
        } catch (CancellationException killed) {
          System.out.println(path + ": cut in simulation " + lengths.size() + " of " + lengths);
        }
        saved += engine.batches;
      }
    }
    return saved;
  }

  /** Saves each batch as a run does, and dies in the last of the given jobs. */
  static class Saving implements Engine {
    final PointLog point;
    final List<Long> lengths;
    Status status = Status.COMPLETE;
    int jobs;
    long paths;
    long batches;

    Saving(PointLog point, List<Long> lengths) {
      this.point = point;
      this.lengths = lengths;
    }

    @Override
    public Outcome run(Job job) {
      long fatal = ++jobs == lengths.size() ? lengths.get(jobs - 1) / 2 + 1 : -1;
      List<Simulation.Sampler> samplers =
          job.legs().stream().map(leg -> leg.sampler(Kernel.fastest())).toList();
      try (JobLog log = point.open(job)) {
        Fold fold = null;
        while (fold == null || fold.verdict(job).isEmpty()) {
          Batch batch = job.batch(fold == null ? 0 : fold.batches()).orElseThrow();
          if (batch.index() == fatal) {
            throw new CancellationException();
          }
          Tally whole =
              job.pairing().pair(batch, samplers.stream().map(s -> s.sample(batch)).toList());
          Tally kept = job.export().isPresent() ? whole.withRows(List.of()) : whole;
          fold = fold == null ? Fold.of(kept) : fold.add(job, kept);
          log.add(fold, job.export().isPresent() ? whole.rows() : List.of());
          batches++;
        }
        log.finish();
        status = status.worst(fold.verdict(job).get());
        paths = Math.max(paths, fold.tally().paths());
        return new Outcome(fold, fold.verdict(job).get());
      }
    }
  }

  static void zip(Path work, Path archive) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(work)) {
      zip.setLevel(9);
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        if (Files.isRegularFile(file)) {
          zip.putNextEntry(new ZipEntry(work.relativize(file).toString()));
          Files.copy(file, zip);
        }
        Files.delete(file);
      }
    }
  }
}
