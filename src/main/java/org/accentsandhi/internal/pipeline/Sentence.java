package org.accentsandhi.internal.pipeline;

import java.util.List;

/**
 * One piece of a line, analysed.
 *
 * @param tokens every token in order, punctuation too
 * @param gaps the choice for each gap between two spoken words
 */
public record Sentence(
    List<WordFact> tokens, List<BoundaryChoice> gaps, List<AccentPhrase> phrases) {}
