package dev.provisor.actors;

import dev.provisor.study.Batch;

/** One batch of one {@link WorkOrder}. */
record Task(long order, Batch batch) {}
