package dev.provisor.gaussian;

import java.util.ArrayList;
import java.util.List;

/**
 * Lines that are followed on the same paths.
 *
 * @param stream names their random numbers. It comes from their place in the portfolio, which no
 *     bump or sweep changes
 * @param smoothed whether any of them uses {@link ThresholdSmoothing}
 */
record LineGroup(long stream, List<SampledLine> lines, boolean smoothed) {
  /** Few enough for the ledgers of a group to fit in the processor's cache. */
  static final int SIZE = 16;

  /** A line that takes several shifts counts several times, so one stream may serve two groups. */
  static List<LineGroup> of(List<SampledLine> lines) {
    List<LineGroup> groups = new ArrayList<>();
    for (int from = 0; from < lines.size(); ) {
      int stream = lines.get(from).index() / SIZE;
      List<SampledLine> members =
          lines.subList(from, Math.min(lines.size(), from + SIZE)).stream()
              .filter(line -> line.index() / SIZE == stream)
              .toList();
      groups.add(new LineGroup(stream, members, members.stream().anyMatch(SampledLine::smoothed)));
      from += members.size();
    }
    return groups;
  }
}
