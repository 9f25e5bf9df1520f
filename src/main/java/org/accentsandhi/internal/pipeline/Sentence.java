package org.accentsandhi.internal.pipeline;

import java.util.List;

/**
 * One piece of a line, analysed.
 *
 * @param tokens every token in order, punctuation too
 * @param numbers the choice for each run of numerals
 * @param gaps the choice for each gap between two spoken words
 */
public record Sentence(
    List<WordFact> tokens,
    List<NumberChoice> numbers,
    List<BoundaryChoice> gaps,
    List<AccentPhrase> phrases) {}
