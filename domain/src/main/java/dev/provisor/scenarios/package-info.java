/**
 * The economic scenario generator, with its reduction, and the scenarios of files. Start at {@code
 * ScenariosStudy}, then {@code Generator}. Public API: the study and the records that it is built
 * from.
 */
package dev.provisor.scenarios;
