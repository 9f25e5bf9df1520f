package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.TokenizerBase;
import com.atilika.kuromoji.dict.ConnectionCosts;
import com.atilika.kuromoji.dict.TokenInfoDictionary;
import com.atilika.kuromoji.dict.UnknownDictionary;
import com.atilika.kuromoji.trie.DoubleArrayTrie;
import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import com.atilika.kuromoji.viterbi.ViterbiBuilder;
import com.atilika.kuromoji.viterbi.ViterbiLattice;
import com.atilika.kuromoji.viterbi.ViterbiNode;
import com.atilika.kuromoji.viterbi.ViterbiSearcher;
import java.util.List;

/** Kuromoji's dictionary, lattice builder and search, loaded once for the whole process. */
public final class Unidic {
  /** The number of entries. Kuromoji does not expose it; a test holds it to the dictionary. */
  public static final int SIZE = 756_463;

  private static final int FULL_WIDTH_DISTANCE = '！' - '!';

  private final DoubleArrayTrie trie;
  private final TokenInfoDictionary known;
  private final UnknownDictionary unknown;
  private final ConnectionCosts costs;
  private final ViterbiBuilder builder;
  private final ViterbiSearcher searcher;

  private Unidic(
      DoubleArrayTrie trie,
      TokenInfoDictionary known,
      UnknownDictionary unknown,
      ConnectionCosts costs) {
    this.trie = trie;
    this.known = known;
    this.unknown = unknown;
    this.costs = costs;
    this.builder = new ViterbiBuilder(trie, known, unknown, null, TokenizerBase.Mode.NORMAL);
    this.searcher = new ViterbiSearcher(TokenizerBase.Mode.NORMAL, costs, unknown, List.of());
  }

  public static Unidic get() {
    return Holder.INSTANCE;
  }

  /** An entry as UniDic has it, without the lexicon's corrections. */
  public Entry entry(int id) {
    return UnidicFields.parse(
        known.getAllFeaturesArray(id),
        new Entry.Costs(known.getLeftId(id), known.getRightId(id), known.getWordCost(id)));
  }

  /** The ids of the entries written like this. */
  public int[] idsOf(String text) {
    int found = text.isEmpty() ? 0 : trie.lookup(widen(text));
    return found > 0 ? known.lookupWordIds(found) : new int[0];
  }

  /** The cost of one entry following another, by the first's right id and the second's left id. */
  public int connection(int rightId, int leftId) {
    return costs.get(rightId, leftId);
  }

  String[] columns(int id) {
    return known.getAllFeaturesArray(id);
  }

  Entry unknownEntry(int id, String text) {
    Entry.Costs guess =
        new Entry.Costs(unknown.getLeftId(id), unknown.getRightId(id), unknown.getWordCost(id));
    return UnidicFields.unknown(text, unknown.getAllFeaturesArray(id), guess);
  }

  ViterbiLattice lattice(String text) {
    return builder.build(widen(text));
  }

  List<ViterbiNode> bestPath(ViterbiLattice lattice) {
    return searcher.search(lattice);
  }

  /** UniDic spells Latin letters, digits and signs in full width. */
  private static String widen(String text) {
    char[] wide = text.toCharArray();
    for (int i = 0; i < wide.length; i++) {
      if (wide[i] >= '!' && wide[i] <= '~') {
        wide[i] = (char) (wide[i] + FULL_WIDTH_DISTANCE);
      }
    }
    return new String(wide);
  }

  private static final class Holder {
    static final Unidic INSTANCE = new Loader().load();
  }

  /** Kuromoji shows its parts only to subclasses of its builder. */
  @SuppressWarnings("unchecked") // Kuromoji's own build() overrides a generic method.
  private static final class Loader extends Tokenizer.Builder {
    Unidic load() {
      resolver = new SimpleResourceResolver(Tokenizer.class);
      loadDictionaries();
      return new Unidic(doubleArrayTrie, tokenInfoDictionary, unknownDictionary, connectionCosts);
    }
  }
}
