package dev.provisor.gaussian;

import dev.provisor.study.Batch;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines that are followed on the same paths.
 *
 * @param stream names their random numbers. It comes from their places, which no bump changes
 * @param smoothed whether any of them uses {@link ThresholdSmoothing}
 */
record LineGroup(long stream, List<SampledLine> lines, boolean smoothed) {
  /** Few enough for the ledgers of a group to fit in the processor's cache. */
  static final int SIZE = 16;

  /** No run has 2^48 batches, so the higher bits of an index can name a stream. */
  private static final int BATCH_BITS = 48;

  /**
   * Groups lines by their places, which must rise. A line that takes several shifts counts several
   * times, so one stream may serve two groups.
   */
  static List<LineGroup> of(List<SampledLine> lines, int[] places) {
    List<LineGroup> groups = new ArrayList<>();
    for (int from = 0; from < lines.size(); ) {
      int stream = places[lines.get(from).index()] / SIZE;
      List<SampledLine> members =
          lines.subList(from, Math.min(lines.size(), from + SIZE)).stream()
              .filter(line -> places[line.index()] / SIZE == stream)
              .toList();
      groups.add(new LineGroup(stream, members, members.stream().anyMatch(SampledLine::smoothed)));
      from += members.size();
    }
    return groups;
  }

  /** Returns the index from which a stream draws a batch. */
  static long batchOf(long stream, Batch batch) {
    return batch.index() + (stream << BATCH_BITS);
  }
}
