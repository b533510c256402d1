package dev.provisor.comparison;

import dev.provisor.text.Message;
import java.util.List;

/**
 * One holding on its way from the earlier inventory to the later.
 *
 * @param before the positions of its lines among those that the earlier study books; none if it was
 *     bought since
 * @param after the same in the later study; none if it was sold
 * @param stages its lots at the start, and then after each step
 * @param changes the steps that change something for it, in order
 */
record Route(
    Message name,
    List<Integer> before,
    List<Integer> after,
    List<List<Lot>> stages,
    List<Step> changes) {

  List<Lot> lotsAfter(Step step) {
    return stages.get(1 + Step.ALL.indexOf(step));
  }

  /** The steps after which its figure is neither the earlier result's nor the later one's. */
  List<Step> simulated() {
    return changes.subList(0, Math.max(0, changes.size() - 1));
  }
}
