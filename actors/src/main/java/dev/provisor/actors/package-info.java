/**
 * Runs jobs on Akka, in this process or across a cluster. Start at {@link Pool}, then follow a
 * batch through {@code Aggregator}, {@code RunSupervisor} and {@code BatchWorker}. Internal.
 */
package dev.provisor.actors;
