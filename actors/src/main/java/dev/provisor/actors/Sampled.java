package dev.provisor.actors;

import dev.provisor.study.Batch;

/** The last word on one batch of one leg. */
record Sampled(int leg, Batch batch, Attempt attempt, boolean remote)
    implements Aggregator.Command, LegPairer.Command {}
