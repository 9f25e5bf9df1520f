package org.accentsandhi.internal.conjugation;

/** A class of inflecting words as teachers group them: a row of {@code conjugation-classes.tsv}. */
public record WordClass(String name, String label) {}
