package dev.provisor.scenarios;

import dev.provisor.accounting.Monitoring;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The time over which prices are watched before a closing, in years from today.
 *
 * @param end the closing
 * @param looks the rising times after the start at which prices are seen, the last at the end; none
 *     if they are watched all the time
 */
public record ObservationWindow(double start, double end, double[] looks) {
  /** The last six months of each year. */
  public static List<ObservationWindow> yearly(int years, Monitoring monitoring) {
    int count = monitoring.isDiscrete() ? monitoring.looksPerYear() : 0;
    return IntStream.rangeClosed(1, years)
        .mapToObj(
            year ->
                new ObservationWindow(
                    year - 0.5,
                    year,
                    IntStream.rangeClosed(count / 2 + 1, count)
                        .mapToDouble(look -> year - 1 + (double) look / count)
                        .toArray()))
        .toList();
  }

  boolean isContinuous() {
    return looks.length == 0;
  }
}
