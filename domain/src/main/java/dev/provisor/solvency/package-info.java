/**
 * The SCR of a savings fund, by closed form, nested simulation, LSMC and a PDE. Start at {@code
 * ScrStudy}, then {@code BalanceSheet}. Public API: the study and the records that it is built
 * from.
 */
package dev.provisor.solvency;
