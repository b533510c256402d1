package dev.provisor.bench;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;

/** Starts an empty actor system and stops it: the floor under any run's time. */
public final class BareAkka {
  private BareAkka() {}

  public static void main(String[] args) {
    ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "bare");
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }
}
