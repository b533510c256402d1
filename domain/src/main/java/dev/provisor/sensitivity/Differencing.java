package dev.provisor.sensitivity;

import static dev.provisor.text.Message.message;

import dev.provisor.random.Kernel;
import dev.provisor.study.Batch;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.Gap;
import dev.provisor.study.Job;
import dev.provisor.study.Stop;
import dev.provisor.study.Tally;
import dev.provisor.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Differentiates figures in one parameter. Automatic bumps that prove too wide are halved, and the
 * job starts again. The loop runs on the thread of the study, and waits for each job.
 *
 * @param label names the derivative in progress lines and warnings
 * @param legs for a share of the first bumps
 * @param automatic whether the bumps may be narrowed
 * @param curvature names the second derivative of each target, if it must meet the target too
 */
record Differencing(
    Message label,
    DoubleFunction<Legs> legs,
    boolean automatic,
    Optional<IntFunction<Message>> curvature,
    Stop stop) {
  private static final double NARROWEST = 1.0 / 32;

  Derivatives run(Engine engine) {
    return narrowing(job -> engine.run(job).tally());
  }

  /** For legs that draw no paths, so that one batch says all. */
  Derivatives evaluate() {
    Batch only = new Batch(0, 0, 1);
    return narrowing(
        job ->
            job.pairing()
                .pair(
                    only,
                    job.legs().stream()
                        .map(leg -> leg.sampler(Kernel.scalar()).sample(only))
                        .toList()));
  }

  /** Says what a reader could not tell from the intervals. */
  void warn(Derivatives found, Findings.Builder findings) {
    if (found.isBiased()) {
      findings.warn(message("sensitivity.wideBump", label, automatic));
    }
    for (int target = 0; target < found.legs().targets().size(); target++) {
      if (found.isNearZero(target)) {
        findings.warn(message("sensitivity.nearZero", found.legs().targets().get(target).name()));
      }
    }
  }

  private Derivatives narrowing(Function<Job, Tally> runner) {
    for (double share = 1; ; share /= 2) {
      Legs tried = legs.apply(share);
      boolean last = !automatic || share <= NARROWEST;
      Job.Goal goal = tally -> gaps(new Derivatives(tried, tally, stop), last);
      Job job = Job.paired(label, tried.simulations(), tried::pair, stop, goal);
      Derivatives found = new Derivatives(tried, runner.apply(job), stop);
      if (last || !found.isBiased()) {
        return found;
      }
    }
  }

  private List<Gap> gaps(Derivatives found, boolean last) {
    if (!last && found.isBiased()) {
      // More paths would be wasted on these bumps.
      return List.of(new Gap(label, found.slope(0), 0));
    }
    List<Gap> gaps = new ArrayList<>();
    for (int target = 0; target < found.legs().targets().size(); target++) {
      gaps.add(found.slopeGap(target));
      if (curvature.isPresent()) {

        gaps.add(found.curvatureGap(target, curvature.get().apply(target)));
      }
    }
    return gaps;
  }
}
