package dev.provisor.store;

import dev.provisor.config.Plan;
import dev.provisor.result.SweepAnswer;
import dev.provisor.study.Fold;
import dev.provisor.study.Study;
import dev.provisor.surface.Completed;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which CSV files a study writes. Only running it tells, so it is run on two batches a job. */
final class CsvNames implements Predicate<String> {
  private static final Pattern NUMBERED = Pattern.compile("(.+)-([1-9]\\d{0,8})\\.csv");

  private final Set<String> files = new HashSet<>();
  private final Set<String> exports = new HashSet<>();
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
    } else {
      exports.forEach(this::add);
    }
  }

  @Override
  public boolean test(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    return files.contains(name)
        || (numbered.matches()
            && exports.contains(numbered.group(1))
            && Integer.parseInt(numbered.group(2)) <= points);
  }

  private void rehearse(Study study) {
    Rehearsal.run(
            study,
            Fold.LEAST_BATCHES,
            (job, fold) -> job.export().ifPresent(export -> exports.add(export.name())))
        .ifPresent(found -> found.tables().forEach(table -> add(table.name())));
  }

  private void add(String table) {
    files.add(table + ".csv");
  }
}
