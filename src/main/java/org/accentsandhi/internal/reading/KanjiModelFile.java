package org.accentsandhi.internal.reading;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.accentsandhi.internal.text.Envelope;
import org.accentsandhi.internal.text.ZippedPayload;
import org.jspecify.annotations.Nullable;

/** The kanji model's counts, as a {@link ZippedPayload}: the junctions', then each unit's. */
final class KanjiModelFile {
  private static final String CREDITS =
      "Trained on UniDic (the UniDic Consortium; BSD) and the Wikipedia Annotated Corpus"
          + " (Kyoto University; CC BY-SA 4.0).";

  private KanjiModelFile() {}

  /** Loads a file, or the bundled model if there is none. */
  static KanjiModel load(@Nullable Path file) {
    return Envelope.KANJI.load(file, in -> parse(ByteBuffer.wrap(ZippedPayload.body(in))));
  }

  static byte[] encode(KanjiModel model) {
    return Envelope.KANJI.seal(ZippedPayload.of(CREDITS, out -> out.write(body(model))));
  }

  private static byte[] body(KanjiModel model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    put(out, model.junctions.counts);
    put(out, model.units.size());
    for (KanjiUnit unit : model.units) {
      put(out, unit.kanji);
      put(out, unit.sino ? 1 : 0);
      put(out, unit.spelling.chars().map(c -> c - 'ァ').toArray());
      put(out, unit.counts);
      long last = 0;
      for (long context : unit.contexts) {
        int step = KanjiUnit.before(context) - KanjiUnit.before(last);
        put(out, step);
        put(out, KanjiUnit.after(context) - (step == 0 ? KanjiUnit.after(last) : 0));
        last = context;
      }
      put(out, unit.group);
    }
    return out.toByteArray();
  }

  private static KanjiModel parse(ByteBuffer in) {
    Junctions junctions = new Junctions(numbers(in));
    KanjiUnit[] units = new KanjiUnit[number(in)];
    for (int u = 0; u < units.length; u++) {
      int kanji = number(in);
      boolean sino = number(in) == 1;
      StringBuilder spelling = new StringBuilder();
      for (int letter : numbers(in)) {
        spelling.append((char) ('ァ' + letter));
      }
      int[] counts = numbers(in);
      long[] contexts = new long[counts.length];
      int before = 0;
      int after = 0;
      for (int i = 0; i < contexts.length; i++) {
        int step = number(in);
        before += step;
        after = number(in) + (step == 0 ? after : 0);
        contexts[i] = KanjiUnit.context(before, after);
      }
      units[u] = new KanjiUnit(kanji, spelling.toString(), sino, contexts, counts, numbers(in));
    }
    return new KanjiModel(List.of(units), junctions);
  }

  private static void put(ByteArrayOutputStream out, int[] numbers) {
    put(out, numbers.length);
    for (int number : numbers) {
      put(out, number);
    }
  }

  /** Seven bits a byte, low bits first; the top bit says that more follow. */
  private static void put(ByteArrayOutputStream out, int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  private static int[] numbers(ByteBuffer in) {
    int[] numbers = new int[number(in)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(in);
    }
    return numbers;
  }

  private static int number(ByteBuffer in) {
    byte low = in.get();
    return low >= 0 ? low : (low & 0x7F) | (number(in) << 7);
  }
}
