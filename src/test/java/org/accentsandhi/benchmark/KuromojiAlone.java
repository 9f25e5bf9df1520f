package org.accentsandhi.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.atilika.kuromoji.unidic.kanaaccent.Tokenizer;
import java.io.IOException;

/** The yardstick for start-up: a JVM that loads Kuromoji and tokenises one sentence. */
public final class KuromojiAlone {
  private KuromojiAlone() {}

  public static void main(String[] arguments) throws IOException {
    String sentence = new String(System.in.readAllBytes(), UTF_8);
    System.out.println(new Tokenizer().tokenize(sentence).size());
  }
}
