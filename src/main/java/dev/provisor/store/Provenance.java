package dev.provisor.store;

import dev.provisor.study.Numerics;
import dev.provisor.study.Release;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;

/** What a result must say of the work that came from a checkpoint, each thing once. */
final class Provenance {
  private final Set<String> sentences = new ConcurrentSkipListSet<>();
  private final AtomicBoolean unreadable = new AtomicBoolean();

  void say(String sentence) {
    sentences.add(sentence);
  }

  /** Finished work is used as it is. */
  void kept(String build) {
    if (!build.equals(Release.BUILD)) {
      say("Finished work was kept from version " + build + ", which computed it.");
    }
  }

  void keptDespiteChange(String build, Numerics today) {
    say(
        "Simulation %s has changed since version %s. Its finished work was kept: --fresh computes it again."
            .formatted(today.id(), build));
  }

  void startsAgain(String build, Numerics today, boolean readable) {
    String fate =
        readable
            ? "What it had not finished starts again"
            : "Its saved figures no longer fit the study, so it starts again";
    say(
        "Simulation %s has changed since version %s. %s, and other work is kept."
            .formatted(today.id(), build, fate));
    unreadable.compareAndSet(false, !readable);
  }

  void unrecognised(String build) {
    say(
        "A simulation saved by version %s could not be recognised, so it starts again. Other work is kept."
            .formatted(build));
  }

  void unreadablePoint() {
    say("Finished points of another release cannot be read: their tables are made again.");
    unreadable.set(true);
  }

  /** Whether figures that an earlier result showed had to be given up. */
  boolean lostFinishedWork() {
    return unreadable.get();
  }

  List<String> sentences() {
    return List.copyOf(sentences);
  }
}
