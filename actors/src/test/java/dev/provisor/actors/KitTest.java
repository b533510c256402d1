package dev.provisor.actors;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.ManualTime;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.provisor.study.Simulation;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;

/** A TestKit for each test. Waits are long because they end as soon as the message comes. */
abstract class KitTest {
  static final Simulation UNIFORMS = new Uniforms(1, 0);

  final ActorTestKit kit;

  KitTest(boolean manualTime) {
    Config patient =
        ConfigFactory.parseMap(
            Map.of(
                "akka.actor.testkit.typed.single-expect-default", "60s",
                "akka.actor.testkit.typed.default-timeout", "60s"));
    kit =
        ActorTestKit.create(
            Systems.config(manualTime ? patient.withFallback(ManualTime.config()) : patient));
  }

  @AfterEach
  void stopTheKit() {
    kit.shutdownTestKit();
  }
}
