package dev.provisor.api;

import dev.provisor.study.Gap;
import java.time.Duration;
import java.util.Optional;

/**
 * How a run stands.
 *
 * @param job the simulation that is running; empty in a sweep, which runs several
 * @param paths those of that simulation, or of the finished points
 * @param headline its first figure, with the interval so far
 * @param timeLeft a rough guess, for that simulation or for the sweep
 * @param points 1 when there is no sweep
 */
public record Progress(
    String job,
    long paths,
    Optional<Gap> headline,
    Optional<Duration> timeLeft,
    int pointsDone,
    int points) {}
