package dev.provisor.actors;

import dev.provisor.study.Release;

/** What travels between nodes. Actors are named by their paths. */
sealed interface Frame extends Gateway.Command, RemoteNode.Command, WorkerNode.Command {
  /** What two nodes must share. */
  String RELEASE = Release.BUILD;

  /**
   * A worker node offers its threads. This and {@link Refusal} keep their form in every release.
   */
  record Offer(String node, String release, int workers) implements Frame {}

  record Refusal(String reason) implements Frame {}

  record Welcome(String peer) implements Frame {}

  /** A piece of a {@link Link.Message}. An empty one that is not last only proves the numbering. */
  record Chunk(long number, boolean last, byte[] bytes) implements Frame {}

  /** The run has ended, or has dropped the link. */
  record Goodbye() implements Frame {}
}
