package dev.provisor.api;

import dev.provisor.study.Fold;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says why a job ended short of its target, and by how much. */
final class MissedTarget {
  private static final int MOST_FIGURES = 5;
  private static final int MOST_JOBS = 10;

  private MissedTarget() {}

  static String of(Job job, Fold fold) {
    long paths = fold.tally().paths();
    if (job.stop().paths().isPresent()) {
      return "%s: stop.maxTime ran out after %s of %s paths."
          .formatted(job.label(), paths, job.stop().pathLimit());
    }
    List<Gap> missed =
        job.goal().gaps(fold.tally()).stream()
            .filter(gap -> !(gap.ratio() <= 1))
            .sorted(Comparator.comparingDouble(Gap::ratio).reversed())
            .toList();
    String cause =
        paths >= job.stop().pathLimit()
            ? "stop.maxPaths was reached at "
            : fold.verdict(job).isPresent() ? "gave up after " : "stop.maxTime ran out after ";
    String figures =
        missed.stream().limit(MOST_FIGURES).map(MissedTarget::of).collect(Collectors.joining("; "));
    int others = missed.size() - MOST_FIGURES;
    return job.label()
        + ": "
        + cause
        + paths
        + (missed.isEmpty() ? " paths, before the target was confirmed" : " paths: " + figures)
        + (others > 0 ? "; and " + others + " more figures." : ".");
  }

  /** A study of hundreds of jobs gives the warnings of its first few. */
  static List<String> summary(List<String> warnings) {
    int others = warnings.size() - MOST_JOBS;
    return others <= 0
        ? warnings
        : Stream.concat(
                warnings.stream().limit(MOST_JOBS),
                Stream.of(others + " more simulations missed their target."))
            .toList();
  }

  private static String of(Gap gap) {
    if (gap.ratio() == Gap.UNSEEN) {
      return gap.name() + " was zero on every path, so its error is unknown";
    } else if (!(gap.ratio() < 1e9)) {
      return gap.name() + " is too near zero for a relative target (set stop.absoluteError)";
    }
    BigDecimal times = new BigDecimal(gap.ratio(), new MathContext(2, RoundingMode.UP));
    return gap.name()
        + " has an interval "
        + times.toPlainString()
        + " times the target"
        + (gap.stuck() ? ", which more paths would hardly narrow" : "");
  }
}
