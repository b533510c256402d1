package dev.provisor.random;

import java.util.ArrayList;
import java.util.List;

/**
 * The Brownian bridge construction of a motion over steps of variance 1: its end first, then
 * midpoints, so that the first draws carry most of its variance.
 */
public final class BrownianBridge {
  /** W(middle) = W(left) + share (W(right) - W(left)) + deviation z. */
  private record Bisection(int left, int middle, int right, double share, double deviation) {}

  private final int steps;
  private final List<Bisection> bisections = new ArrayList<>();

  public BrownianBridge(int steps) {
    this.steps = steps;
    bisect(0, steps);
    for (int i = 0; i < bisections.size(); i++) {
      bisect(bisections.get(i).left, bisections.get(i).middle);
      bisect(bisections.get(i).middle, bisections.get(i).right);
    }
  }

  /**
   * Fills {@code points[1]} to {@code points[steps]}, from as many standard normals. They start at
   * {@code draws[from]} and lie {@code stride} apart.
   */
  public void walk(double[] draws, int from, int stride, double[] points) {
    points[steps] = Math.sqrt(steps) * draws[from];
    for (int i = 0; i < bisections.size(); i++) {
      Bisection b = bisections.get(i);
      points[b.middle] =
          points[b.left]
              + b.share * (points[b.right] - points[b.left])
              + b.deviation * draws[from + stride * (i + 1)];
    }
  }

  /**
   * Takes the first of n steps of length h toward a known end: the motion W moves by (end - W) / n
   * + sqrt(h (1 - 1 / n)) draw.
   */
  public static void stepToward(
      Kernel kernel, float[] motion, float[] end, int stepsLeft, double length, float[] draw) {
    float pull = 1f / stepsLeft;
    kernel.combine(
        motion, 1 - pull, motion, pull, end, (float) Math.sqrt(length * (1 - pull)), draw);
  }

  private void bisect(int left, int right) {
    if (right - left > 1) {
      int middle = (left + right) / 2;
      double share = (double) (middle - left) / (right - left);
      bisections.add(
          new Bisection(left, middle, right, share, Math.sqrt(share * (right - middle))));
    }
  }
}
