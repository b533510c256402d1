/**
 * The economic scenario generator, with its validation and its reduction. Start at {@code
 * ScenariosStudy}, then {@code Generator}. Public API: the study and the records that it is built
 * from.
 */
package dev.provisor.scenarios;
