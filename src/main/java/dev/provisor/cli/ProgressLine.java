package dev.provisor.cli;

import dev.provisor.api.Progress;
import dev.provisor.keys.Names;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Gap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;

/** Shows progress: live on a terminal, and as an occasional plain line in a log. */
final class ProgressLine implements Consumer<Progress> {
  private static final Duration FIRST_PLAIN_LINE = Duration.ofSeconds(2);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Console console;
  private long lastNanos = System.nanoTime();
  private long silenceNanos = FIRST_PLAIN_LINE.toNanos();

  ProgressLine(Console console) {
    this.console = console;
  }

  @Override
  public void accept(Progress progress) {
    long now = System.nanoTime();
    if (console.isTerminal()) {
      console.draw(text(progress));
    } else if (now - lastNanos >= silenceNanos) {
      console.say(text(progress));
      lastNanos = now;
      silenceNanos = Math.min(2 * silenceNanos, LONGEST_SILENCE.toNanos());
    }
  }

  static String text(Progress progress) {
    String state =
        progress.job().isEmpty()
            ? count(progress.pointsDone()) + " of " + count(progress.points()) + " points"
            : progress.headline().map(ProgressLine::figure).orElse(progress.job());
    return state
        + ", "
        + count(progress.paths())
        + " paths"
        + progress.timeLeft().map(time -> ", about " + time(time) + " left").orElse("");
  }

  /** The value, to the second digit of its margin. */
  private static String figure(Gap gap) {
    Estimate estimate = gap.estimate();
    if (estimate.halfWidth() < 1e-12) {
      return gap.name() + ": " + Names.of(estimate.value());
    }
    BigDecimal margin = new BigDecimal(estimate.halfWidth(), new MathContext(2));
    BigDecimal value =
        new BigDecimal(estimate.value()).setScale(margin.scale(), RoundingMode.HALF_UP);
    return gap.name() + ": " + value.toPlainString() + " ± " + margin.toPlainString();
  }

  private static String time(Duration time) {
    if (time.toSeconds() < 100) {
      return Math.max(1, time.toSeconds()) + " s";
    }
    return time.toMinutes() < 100 ? time.toMinutes() + " min" : (time.toMinutes() + 30) / 60 + " h";
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
