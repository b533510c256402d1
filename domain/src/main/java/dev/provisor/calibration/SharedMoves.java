package dev.provisor.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The moves that all of some histories made over nearly the same days, such as months that one
 * dates on their first business day and another on their last.
 *
 * @param shocks for each history, one for each shared move
 * @param overlap the mean share of a move's days that all have in common: 1 if the dates agree
 */
record SharedMoves(List<double[]> shocks, double overlap) {
  /** Enough for months that are four days apart, and too much for a day beside a long weekend. */
  static final double LEAST_OVERLAP = 0.85;

  static SharedMoves of(List<HistoryFit> fits) {
    List<List<Integer>> matches = new ArrayList<>();
    double overlaps = 0;
    for (History.Move move : fits.get(0).moves()) {
      LocalDate middle = move.start().plusDays(days(move.start(), move.end()) / 2);
      List<Integer> match = fits.stream().map(fit -> around(middle, fit.moves())).toList();
      double overlap =
          overlap(
              IntStream.range(0, fits.size())
                  .mapToObj(h -> fits.get(h).moves().get(match.get(h)))
                  .toList());
      if (overlap >= LEAST_OVERLAP) {
        matches.add(match);
        overlaps += overlap;
      }
    }
    return new SharedMoves(
        IntStream.range(0, fits.size())
            .mapToObj(
                h ->
                    matches.stream()
                        .mapToDouble(match -> fits.get(h).shocks()[match.get(h)])
                        .toArray())
            .toList(),
        overlaps / Math.max(1, matches.size()));
  }

  int count() {
    return shocks.get(0).length;
  }

  /** The position of the last move that starts by a date, or else of the first. */
  private static int around(LocalDate date, List<History.Move> moves) {
    int found =
        Collections.binarySearch(
            moves,
            new History.Move(date, date, 0, 0, 0),
            Comparator.comparing(History.Move::start));
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The days that lie in every move, over those of the longest. */
  private static double overlap(List<History.Move> moves) {
    LocalDate start = Collections.max(moves.stream().map(History.Move::start).toList());
    LocalDate end = Collections.min(moves.stream().map(History.Move::end).toList());
    long longest =
        Collections.max(moves.stream().map(move -> days(move.start(), move.end())).toList());
    return (double) days(start, end) / longest;
  }

  private static long days(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to);
  }
}
