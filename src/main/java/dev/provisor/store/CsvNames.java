package dev.provisor.store;

import dev.provisor.config.Plan;
import dev.provisor.result.SweepAnswer;
import dev.provisor.study.Export;
import dev.provisor.study.Fold;
import dev.provisor.study.Study;
import dev.provisor.surface.Completed;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which CSV files a study writes. Only running it tells, so it is run on two batches a job. */
final class CsvNames implements Predicate<String> {
  /** The subfolders that a study may write. */
  static final Pattern EXPORT_FOLDER = Pattern.compile(Export.Folder.PARENT + "(-\\d+)?");

  private static final Pattern NUMBERED = Pattern.compile("-([1-9]\\d{0,8})(?:\\.csv)?$");

  private final Set<String> files = new HashSet<>();
  private final Set<Export> exports = new HashSet<>();
  private final int points;

  CsvNames(Plan plan) {
    boolean swept = !plan.sweep().paths().isEmpty();
    points = swept ? plan.sweep().points() : 0;
    IntStream.concat(IntStream.of(0), plan.sweep().landmarks())
        .distinct()
        .forEach(point -> rehearse(plan.study(point)));
    if (swept) {
      add(SweepAnswer.POINTS);
      plan.design().ifPresent(any -> add(Completed.ERRORS));
    }
  }

  @Override
  public boolean test(String name) {
    return files.contains(name) || exported(name).anyMatch(name::equals);
  }

  /** The files that the study writes under a subfolder. */
  List<String> inside(String folder) {
    return exported(folder).filter(file -> file.startsWith(folder + "/")).toList();
  }

  /** The exported files of the point of the sweep that a file or a folder is numbered for. */
  private Stream<String> exported(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    int point = numbered.find() ? Integer.parseInt(numbered.group(1)) : 0;
    boolean planned = point <= points && (point > 0 || points == 0);
    String suffix = point == 0 ? "" : "-" + point;
    return planned
        ? exports.stream().flatMap(export -> export.files(suffix).stream())
        : Stream.empty();
  }

  private void rehearse(Study study) {
    Rehearsal.run(study, Fold.LEAST_BATCHES, (job, fold) -> job.export().ifPresent(exports::add))
        .ifPresent(found -> found.tables().forEach(table -> add(table.name())));
  }

  private void add(String table) {
    files.add(table + ".csv");
  }
}
