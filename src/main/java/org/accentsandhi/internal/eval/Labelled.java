package org.accentsandhi.internal.eval;

import java.util.List;

/**
 * A text with its right prosody.
 *
 * @param answers one or more, any of which counts as right
 */
public record Labelled(String id, String text, List<String> answers) {}
