package dev.provisor.actors;

import akka.actor.typed.ActorRef;

/**
 * Asks for batches. No batch is handed out far beyond the folded ones, which bounds memory.
 *
 * @param needed the batches that the job is sure to fold; those beyond go to idle workers only
 */
record Demand(ActorRef<Sampled> client, long folded, long needed)
    implements RunSupervisor.Command, LegPairer.Command {}
