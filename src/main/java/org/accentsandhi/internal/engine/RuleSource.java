package org.accentsandhi.internal.engine;

/**
 * One DRL file.
 *
 * @param file the path to show to users
 * @param text the content, with {@code \n} line ends
 */
public record RuleSource(String file, String text) {}
