package dev.provisor.actors;

import dev.provisor.codec.Codec;
import dev.provisor.study.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One end of a conversation between the run and a worker node. It cuts messages of any size into
 * chunks that fit a frame. Akka keeps their order but may drop some, so they are numbered: a gap or
 * a long silence breaks the link, and the node joins again.
 */
final class Link {
  static final int CHUNK_BYTES = 128 * 1024;

  /** How often each end calls {@link #ping}. */
  static final Duration PING = Duration.ofSeconds(1);

  static final int MOST_SILENT_PINGS = 5;

  sealed interface Message {}

  /** Sent once to a node, before the first task of the order. */
  record Define(long order, Simulation simulation) implements Message {}

  record Work(int worker, Task task) implements Message {}

  record Drop(long order) implements Message {}

  record Worked(int worker, Task task, Attempt attempt, long nanos) implements Message {}

  private final Consumer<Frame> peer;
  private ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private long sent;
  private long received;
  private int silentPings;

  Link(Consumer<Frame> peer) {
    this.peer = peer;
  }

  void send(Message message) {
    byte[] bytes = Codec.encode(message, Message.class);
    for (int from = 0; from < bytes.length; from += CHUNK_BYTES) {
      int to = Math.min(bytes.length, from + CHUNK_BYTES);
      peer.accept(new Frame.Chunk(sent++, to == bytes.length, Arrays.copyOfRange(bytes, from, to)));
    }
  }

  /**
   * Shows the other end that this one lives, and any loss that no later message would reveal.
   *
   * @return whether the other end has been heard of late
   */
  boolean ping() {
    peer.accept(new Frame.Chunk(sent++, false, new byte[0]));
    return ++silentPings <= MOST_SILENT_PINGS;
  }

  /** The message that this chunk completes, if any. Throws if the link is broken. */
  Optional<Message> receive(Frame.Chunk chunk) throws IOException {
    if (chunk.number() != received++) {
      throw new IOException("a message was lost");
    }
    silentPings = 0;
    partial.writeBytes(chunk.bytes());
    if (!chunk.last()) {
      return Optional.empty();
    }
    byte[] whole = partial.toByteArray();
    partial = new ByteArrayOutputStream();
    return Optional.of(Codec.decode(whole, Message.class));
  }
}
