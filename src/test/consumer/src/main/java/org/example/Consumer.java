package org.example;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.accentsandhi.Analysis;
import org.accentsandhi.Format;
import org.accentsandhi.Sandhi;

/** Fails unless the library works, says nothing, and brings no dependency of the front ends. */
public final class Consumer {
  private static final List<String> NOT_INHERITED =
      List.of(
          "picocli",
          "cc/mallet",
          "me/tongfei",
          "org/slf4j/nop",
          "lombok",
          "org/apache/spark",
          "io/javalin",
          "org/eclipse/jetty",
          "META-INF/resources/webjars");

  private Consumer() {}

  public static void main(String[] args) {
    PrintStream err = System.err;
    ByteArrayOutputStream noise = new ByteArrayOutputStream();
    System.setOut(new PrintStream(noise, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    Analysis analysis;
    try {
      analysis = Sandhi.create().analyze("箸を");
      for (Format format : Format.values()) {
        require(!format.render(analysis).isEmpty(), format + " is empty");
      }
    } finally {
      System.setErr(err);
    }
    require(Format.PROSODY.render(analysis).equals("^ハ]シヲ$"), "wrong answer: " + analysis);
    require(noise.size() == 0, "noise: " + noise.toString(StandardCharsets.UTF_8));
    for (String folder : NOT_INHERITED) {
      require(ClassLoader.getSystemResource(folder) == null, "inherited " + folder);
    }
  }

  private static void require(boolean met, String problem) {
    if (!met) {
      throw new AssertionError(problem);
    }
  }
}
