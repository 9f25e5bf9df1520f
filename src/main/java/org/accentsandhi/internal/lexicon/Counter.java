package org.accentsandhi.internal.lexicon;

import java.util.Map;
import org.accentsandhi.facts.CounterAccent;
import org.accentsandhi.facts.Numeral;

/**
 * How a counter, or a power of ten, acts on the numeral before it.
 *
 * @param cells its row of the accent table
 * @param readings the numerals that it has read in a way of its own
 */
public record Counter(Map<Numeral, CounterAccent> cells, Map<Numeral, String> readings) {
  /** For a word that no table lists. */
  public static final Counter NONE = new Counter(Map.of(), Map.of());
}
