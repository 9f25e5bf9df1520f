package org.accentsandhi.internal.lexicon;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.accentsandhi.internal.phonology.Homophones;
import org.accentsandhi.internal.text.AtomicFiles;
import org.accentsandhi.internal.text.Bundled;

/**
 * Finds UniDic's entries by something other than their written form. An index is only the ids in
 * the order of their keys, which a binary search reads back from the dictionary. The build sorts
 * them, and they are loaded at the first look-up.
 */
public enum EntryIndex {
  /** By pronunciation, in katakana. Spellings of one sound, as オウ and オー, are one key. */
  READING {
    @Override
    String keyOf(IntFunction<String> columns) {
      return normalise(UnidicFields.pronunciation(columns));
    }

    @Override
    String normalise(String key) {
      return Homophones.key(key);
    }
  },

  /** By spelling in Latin letters of either case: the entry's own, or its source word's. */
  LATIN {
    @Override
    String keyOf(IntFunction<String> columns) {
      return normalise(UnidicFields.latinSpelling(columns));
    }

    @Override
    String normalise(String key) {
      return key.toLowerCase(Locale.ROOT);
    }
  };

  private static final String FOLDER = "index";

  /** Raise this when a key changes, so that a build does not keep the old files. */
  private static final int VERSION = 1;

  /** How many steps of the search keep their keys: at most 32,767 keys in all. */
  private static final int KEPT_STEPS = 15;

  private static final Map<EntryIndex, Loaded> LOADED = new ConcurrentHashMap<>();

  /** The sorted ids, and by id the keys that the first steps of a search compare with. */
  private record Loaded(IntBuffer ids, Map<Integer, String> probes) {}

  /** The key of an entry; empty to leave it out. */
  abstract String keyOf(IntFunction<String> columns);

  abstract String normalise(String key);

  /** The ids of the entries with this key, for {@link Lexicon#entry}. */
  public IntStream find(String text) {
    String key = normalise(text);
    Loaded index = LOADED.computeIfAbsent(this, EntryIndex::load);
    IntBuffer ids = index.ids();
    int steps = 0;
    int low = 0;
    int high = ids.limit();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int id = ids.get(middle);
      String probed =
          steps++ < KEPT_STEPS ? index.probes().computeIfAbsent(id, this::keyOf) : keyOf(id);
      if (probed.compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return IntStream.range(low, ids.limit()).map(ids::get).takeWhile(id -> keyOf(id).equals(key));
  }

  /** Writes the indexes that the bundle lacks. */
  public static void writeAll(Path bundle) throws IOException {
    Path folder = Files.createDirectories(bundle.resolve(FOLDER));
    for (EntryIndex index : values()) {
      Path file = folder.resolve(index.fileName());
      if (!Files.exists(file)) {
        AtomicFiles.write(file, index.sorted());
      }
    }
  }

  private String keyOf(int id) {
    return keyOf(Unidic.get().columns(id));
  }

  private String fileName() {
    return name().toLowerCase(Locale.ROOT) + "-" + VERSION + "-" + Unidic.SIZE + ".ids";
  }

  private Loaded load() {
    byte[] bytes = Bundled.bytes(FOLDER, fileName()).orElseGet(this::sorted);
    return new Loaded(ByteBuffer.wrap(bytes).asIntBuffer(), new ConcurrentHashMap<>());
  }

  private byte[] sorted() {
    record Keyed(String key, int id) {}
    List<Keyed> entries =
        IntStream.range(0, Unidic.SIZE)
            .mapToObj(id -> new Keyed(keyOf(id), id))
            .filter(entry -> !entry.key().isEmpty())
            .sorted(Comparator.comparing(Keyed::key))
            .toList();
    ByteBuffer bytes = ByteBuffer.allocate(entries.size() * Integer.BYTES);
    entries.forEach(entry -> bytes.putInt(entry.id()));
    return bytes.array();
  }
}
