package org.accentsandhi.internal.pipeline;

import java.util.List;

/**
 * One piece of a line, analysed.
 *
 * @param tokens every token in order, punctuation too
 * @param notations the choice for each date, time, sign or other notation
 * @param numbers the choice for each run of numerals
 * @param gaps the choice for each gap between two spoken words
 */
public record Sentence(
    List<WordFact> tokens,
    List<NotationChoice> notations,
    List<NumberChoice> numbers,
    List<BoundaryChoice> gaps,
    List<AccentPhrase> phrases) {}
