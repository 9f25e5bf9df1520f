package org.accentsandhi.internal.lexicon;

/** An entry at its place in a text, from {@code start} up to {@code end}. */
public record Token(int start, int end, Entry entry) {}
