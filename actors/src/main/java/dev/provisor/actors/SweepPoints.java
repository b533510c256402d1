package dev.provisor.actors;

/** The points of a sweep, as the application runs them. */
public interface SweepPoints {
  int count();

  /** Runs one point to its end, on a thread that may block. An exception ends the sweep. */
  void run(int point);

  /** Whether the points that have not begun should be left out. */
  boolean halted();
}
