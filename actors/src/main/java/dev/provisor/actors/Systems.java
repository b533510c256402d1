package dev.provisor.actors;

import akka.actor.BootstrapSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Starts actor systems. They read no application.conf, which may belong to a host program. */
final class Systems {
  static final String NAME = "provisor";

  /** Starting Akka takes longer than most studies, so one may be started ahead of need. */
  private static final AtomicReference<@Nullable CompletableFuture<ActorSystem<Void>>> SPARE =
      new AtomicReference<>();

  private Systems() {}

  static void startSpare() {
    SPARE.set(
        CompletableFuture.supplyAsync(
            () -> start(ConfigFactory.empty()),
            task -> {
              Thread thread = new Thread(task, "provisor-start");
              thread.setDaemon(true);
              thread.start();
            }));
  }

  /** A system that opens no socket. */
  static ActorSystem<Void> local() {
    CompletableFuture<ActorSystem<Void>> spare = SPARE.getAndSet(null);
    return spare == null ? start(ConfigFactory.empty()) : spare.join();
  }

  static ActorSystem<Void> start(Config overrides) {
    BootstrapSetup setup =
        BootstrapSetup.create(config(overrides)).withClassloader(AkkaDefaults.hidden());
    return ActorSystem.create(Behaviors.empty(), NAME, setup);
  }

  static Config config(Config overrides) {
    Map<String, String> log =
        System.getenv("PROVISOR_LOG") == null
            ? Map.of()
            : Map.of("akka.use-slf4j", "on", "akka.loglevel", "DEBUG");
    return overrides
        .withFallback(ConfigFactory.parseMap(log))
        .withFallback(ConfigFactory.parseResources(Systems.class, "local.conf"))
        .withFallback(AkkaDefaults.read())
        .resolve();
  }
}
