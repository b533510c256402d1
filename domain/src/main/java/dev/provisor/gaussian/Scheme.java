package dev.provisor.gaussian;

import dev.provisor.random.Sampling;
import java.util.Optional;

/**
 * How paths are stepped and sampled. Discrete monitoring is a scheme with one step for each look,
 * and no bridge.
 *
 * @param euler whether the rate takes Euler steps rather than exact ones
 * @param bridged whether a Brownian bridge watches the barrier between the points; if not, only the
 *     points of ]t - 1/2, t] count
 * @param stepsPerYear empty to let {@link StepChoice} choose
 */
public record Scheme(
    boolean euler, boolean bridged, Optional<Integer> stepsPerYear, Sampling sampling) {}
