/**
 * Projects a fund at each allocation of a grid, and scores them. Start at {@code AllocationStudy},
 * then {@code GridSimulation}. Public API: the study and the records that it is built from.
 */
package dev.provisor.allocation;
