package dev.provisor.surface;

/** A figure as a function of two parameters. */
@FunctionalInterface
public interface Surface {
  double at(double x, double y);
}
