package dev.provisor.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.codec.Codec;
import dev.provisor.study.Batch;
import dev.provisor.study.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkTest {
  private final List<Frame> wire = new ArrayList<>();
  private final Link sender = new Link(wire::add);
  private final Link receiver = new Link(any -> {});
  private final Link.Message large =
      new Link.Worked(
          0,
          new Task(1, new Batch(0, 0, 1)),
          new Attempt.Done(Tally.ofSums(new Batch(0, 0, 1), new double[100_000])),
          5);

  @Test
  void aLargeMessageTravelsInChunksThatFitAFrame() throws IOException {
    sender.send(large);
    sender.ping();
    List<Link.Message> received = new ArrayList<>();
    for (Frame frame : wire) {
      byte[] bytes = new FrameSerializer().toBinary(frame);
      assertThat(bytes.length).isLessThan(Link.CHUNK_BYTES + 1024);
      Object chunk = new FrameSerializer().fromBinaryJava(bytes, null);
      receiver.receive((Frame.Chunk) chunk).ifPresent(received::add);
    }

    assertThat(wire).hasSizeGreaterThan(10);
    assertThat(received)
        .extracting(message -> Codec.digest(message, Link.Message.class))
        .containsExactly(Codec.digest(large, Link.Message.class));
  }

  @Test
  void aLinkLastsAsLongAsSomethingIsHeardBetweenPings() throws IOException {
    sender.ping();
    for (int i = 0; i < Link.MOST_SILENT_PINGS; i++) {
      assertThat(receiver.ping()).isTrue();
    }
    receiver.receive((Frame.Chunk) wire.get(0));

    assertThat(Stream.generate(receiver::ping).takeWhile(alive -> alive).count())
        .isEqualTo(Link.MOST_SILENT_PINGS);
  }

  @Test
  void thePingAfterALostMessageBreaksTheLink() {
    sender.send(new Link.Drop(1));
    sender.ping();

    assertThatThrownBy(() -> receiver.receive((Frame.Chunk) wire.get(1)))
        .hasMessage("a message was lost");
  }
}
