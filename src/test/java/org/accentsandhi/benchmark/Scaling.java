package org.accentsandhi.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accentsandhi.Format;

/** The processor time of one line against that of a tenth of it, in a 1 GB heap. */
final class Scaling {
  private Scaling() {}

  /** Sentences on one line. */
  static String ordinary(Plan plan, int length) {
    return filled(String.join("", plan.sentences()), length);
  }

  static void measure(Plan plan, Report report) throws IOException {
    String sentences = String.join("", plan.sentences());
    Map<String, String> shapes = new LinkedHashMap<>();
    shapes.put("ordinary text", sentences);
    shapes.put("unbroken text", sentences.replaceAll("[\\p{P}\\p{Z}]", ""));
    shapes.put("an endless compound", "国際経済協力開発機構音声合成技術研究");
    shapes.put("a katakana run", "アクセントヌヘモコンピューターザギョプ");
    shapes.put("a digit run", "3141592653589793238462643383279502884197");
    shapes.put("Latin letters", "thequickbrownfoxjumpsoverthelazydog");
    for (Format format : List.of(Format.PROSODY, Format.JSON)) {
      try (Child child = new Child(Child.inOneGigabyte("-f", format.toString()))) {
        child.exchange(plan.cycle(plan.characters / 50));
        for (Map.Entry<String, String> shape : shapes.entrySet()) {
          String tenth = filled(shape.getValue(), plan.characters / 10);
          child.exchange(List.of(tenth));
          double small = cost(child, tenth);
          double large = cost(child, filled(shape.getValue(), plan.characters));
          report.add(
              "Ten times the line: " + shape.getKey() + ", `-f " + format + "`",
              "%.1f s for %,d characters, %.1f times a tenth",
              large,
              plan.characters,
              large / small);
        }
      }
    }
  }

  private static double cost(Child child, String line) throws IOException {
    double before = child.cpuSeconds();
    child.exchange(List.of(line));
    return child.cpuSeconds() - before;
  }

  private static String filled(String unit, int length) {
    return unit.repeat(length / unit.length() + 1).substring(0, length);
  }
}
