package org.accentsandhi.internal.lexicon;

import com.atilika.kuromoji.dict.CharacterDefinitions;
import com.atilika.kuromoji.dict.TokenInfoDictionary;
import com.atilika.kuromoji.dict.UnknownDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Kuromoji's dictionary, loaded once for the whole process. */
public final class Unidic {
  /** The number of entries. Kuromoji does not expose it; a test holds it to the dictionary. */
  public static final int SIZE = 756_463;

  private static final int COLUMNS = 26;

  private final Surfaces surfaces = new Surfaces();
  private final TokenInfoDictionary known = TokenInfoDictionary.newInstance(UnidicFiles.RESOLVER);
  private final CharacterDefinitions scripts =
      CharacterDefinitions.newInstance(UnidicFiles.RESOLVER);
  private final UnknownDictionary unknown =
      UnknownDictionary.newInstance(UnidicFiles.RESOLVER, scripts, COLUMNS);
  private final Connections connections;
  private final AtomicReferenceArray<@Nullable Rivals> byForm =
      new AtomicReferenceArray<>(surfaces.size());

  private Unidic(Background<Connections> loading) throws IOException {
    connections = loading.get();
  }

  public static Unidic get() {
    return Holder.LOADING.get();
  }

  /** Starts loading, if nothing has yet, and returns at once. */
  public static void preload() {
    Objects.requireNonNull(Holder.LOADING);
  }

  /** An entry as UniDic has it, without the lexicon's corrections. */
  public Entry entry(int id) {
    return UnidicFields.parse(
        known.getAllFeaturesArray(id),
        new Entry.Costs(known.getLeftId(id), known.getRightId(id), known.getWordCost(id)));
  }

  /** The ids of the entries written like this. */
  public int[] idsOf(String text) {
    Surfaces.Walk walk = surfaces.walk();
    return walk.step(text) && walk.form() > 0 ? known.lookupWordIds(walk.form()) : new int[0];
  }

  /** The written forms that have one letter of a range between this head and this tail. */
  public List<String> formsAround(String head, char first, char last, String tail) {
    List<String> forms = new ArrayList<>();
    Surfaces.Walk stem = surfaces.walk();
    if (stem.step(head)) {
      for (char letter = first; letter <= last; letter++) {
        Surfaces.Walk walk = stem.copy();
        if (walk.step(letter) && walk.step(tail) && walk.form() > 0) {
          forms.add(head + letter + tail);
        }
      }
    }
    return forms;
  }

  /** The cost of one entry following another, by the first's right id and the second's left id. */
  public int connection(int rightId, int leftId) {
    return connections.cost(connections.row(rightId), leftId);
  }

  /** An entry's columns, each decoded only when it is asked for. */
  IntFunction<String> columns(int id) {
    return column -> known.getFeature(id, column);
  }

  Entry unknownEntry(int id, String text) {
    Entry.Costs guess =
        new Entry.Costs(unknown.getLeftId(id), unknown.getRightId(id), unknown.getWordCost(id));
    return UnidicFields.unknown(text, unknown.getAllFeaturesArray(id), guess);
  }

  WordLattice emptyLattice(String text) {
    return new WordLattice(connections, text.length());
  }

  /** Adds the words that Kuromoji would find in a stretch of the text, in its order. */
  void addWords(WordLattice lattice, String text, int from, int to) {
    boolean[] reached = new boolean[to - from + 1];
    reached[0] = true;
    int unknownEnd = from;
    for (int start = from; start < to; start++) {
      if (!reached[start - from]) {
        continue;
      }
      boolean found = false;
      Surfaces.Walk walk = surfaces.walk();
      for (int end = start + 1; end <= to && walk.step(text.charAt(end - 1)); end++) {
        int form = walk.form();
        if (form > 0) {
          lattice.add(start, end, WordLattice.Source.KNOWN, rivals(form));
          reached[end - from] = true;
          found = true;
        }
      }
      if (unknownEnd > start) {
        continue;
      }
      int[] classes = classesAt(text, start);
      for (int rank = 0; rank < classes.length; rank++) {
        int[] policy = scripts.lookupDefinition(classes[rank]);
        if (!found || policy[CharacterDefinitions.INVOKE] == 1) {
          unknownEnd =
              policy[CharacterDefinitions.GROUP] == 0 ? start + 1 : runEnd(text, start, to, rank);
          Rivals guesses = new Rivals(unknown, unknown.lookupWordIds(classes[rank]));
          lattice.add(start, unknownEnd, WordLattice.Source.UNKNOWN, guesses);
          reached[unknownEnd - from] = true;
        }
      }
    }
  }

  /** A letter may be of several classes. A run goes on while it has the same one at this rank. */
  private int runEnd(String text, int start, int limit, int rank) {
    int wanted = classesAt(text, start)[rank];
    for (int end = start + 1; end < limit; end++) {
      int[] classes = classesAt(text, end);
      if (rank >= classes.length || classes[rank] != wanted) {
        return end;
      }
    }
    return limit;
  }

  private int[] classesAt(String text, int at) {
    return scripts.lookupCategories(Surfaces.widen(text.charAt(at)));
  }

  private Rivals rivals(int form) {
    Rivals rivals = byForm.get(form);
    if (rivals == null) {
      rivals = new Rivals(known, known.lookupWordIds(form));
      byForm.set(form, rivals);
    }
    return rivals;
  }

  private static final class Holder {
    /** Half the time goes on unpacking the connection costs. */
    static final Background<Connections> COSTS = new Background<>("costs", Connections::new);

    static final Background<Unidic> LOADING =
        new Background<>("dictionary", () -> new Unidic(COSTS));
  }
}
