package dev.provisor.study;

/**
 * One kind of question. A study is a record whose components are the keys of its file, and it
 * checks them when it is built.
 */
public interface Study {
  /**
   * Has the engine run the simulations, and turns their tallies into tables. It must depend on
   * nothing else: a resumed run calls it again from the start.
   */
  Findings run(Engine engine);
}
