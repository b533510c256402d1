package dev.provisor.study;

/**
 * The name and the version of each simulation, by which checkpoints know it. A name never changes,
 * whatever becomes of the class.
 *
 * <p>Raise {@code version} when a change moves one bit of the simulation's tallies: unfinished work
 * then starts again, and finished work is kept. If the figures of a tally also change their order
 * or their meaning, set {@code readableFrom} to the new version: finished work is then computed
 * again too.
 */
public enum Numerics {
  PDD_EXPECTATIONS("pdd-expectations", 2, 1),
  PDD_LOSSES("pdd-losses", 2, 1),
  PDD_PATHWISE_EXPECTATIONS("pdd-pathwise-expectations", 4, 1),
  PDD_PATHWISE_LOSSES("pdd-pathwise-losses", 4, 1),
  CLOSING_MOVEMENTS("closing-movements", 4, 1),
  CLOSING_OUTCOMES("closing-outcomes", 4, 1),
  EURO_PROJECTION("euro-projection", 1, 1),
  UNIT_LINKED_PROJECTION("unit-linked-projection", 2, 1),
  HEDGE_COST("hedge-cost", 2, 1),
  SCENARIO_SET("scenario-set", 3, 3),
  SCENARIO_PREVIEW("scenario-preview", 1, 1),
  SCENARIO_FILE_TESTS("scenario-file-tests", 2, 2),
  SCENARIO_DEFLATED_PRICES("scenario-deflated-prices", 1, 1),
  SCENARIO_SHOCKED_ROWS("scenario-shocked-rows", 1, 1),
  SCENARIO_SIMBEL_ROWS("scenario-simbel-rows", 1, 1),
  SCENARIO_ONE_YEAR_LOSSES("scenario-one-year-losses", 1, 1),
  SCENARIO_ESTIMATED_PORTFOLIOS("scenario-estimated-portfolios", 1, 1),
  LSMC_FIT("lsmc-fit", 2, 1),
  SCR_OUTER("scr-outer", 2, 1),
  SCR_STRESSED("scr-stressed", 2, 1),
  ALLOCATION_GRID("allocation-grid", 4, 3),
  ALLOCATION_ACCOUNTS("allocation-accounts", 4, 3),
  VALUATION("valuation", 2, 1),
  ORSA_SCHEME("orsa-scheme", 1, 1),
  ORSA_ROUGH_VALUATIONS("orsa-rough-valuations", 2, 1),
  ORSA_COMPANY("orsa-company", 2, 1);

  private final String id;
  private final int version;
  private final int readableFrom;

  Numerics(String id, int version, int readableFrom) {
    this.id = id;
    this.version = version;
    this.readableFrom = readableFrom;
  }

  public String id() {
    return id;
  }

  public int version() {
    return version;
  }

  /** Whether today's studies read the tallies of that version rightly. */
  public boolean reads(int other) {
    return readableFrom <= other && other <= version;
  }
}
