package org.accentsandhi.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.facts.CompoundClass;
import org.accentsandhi.facts.Modification;
import org.accentsandhi.facts.PrefixClass;

/** UniDic's codes for accent sandhi, which the lexicon's tables use too. */
final class AccentCodes {
  /** F6 has a comma of its own, and a few entries lack the comma between two hosts. */
  private static final Pattern BY_HOST = Pattern.compile("(\\p{IsHan}+)%" + Attachment.CODE);

  private static final Map<String, WordPattern> HOSTS =
      Map.of(
          "名詞",
          WordPattern.ofClass("noun-host"),
          "動詞",
          WordPattern.ofClass("verb-host"),
          "形容詞",
          WordPattern.ofClass("adjective-host"));

  private AccentCodes() {}

  static List<Attachment> attachments(String codes) {
    List<Attachment> attachments = new ArrayList<>();
    Matcher code = BY_HOST.matcher(codes);
    while (code.find()) {
      WordPattern host = HOSTS.get(code.group(1));
      if (host != null) {
        attachments.add(Attachment.of(host, code, 2));
      }
    }
    return List.copyOf(attachments);
  }

  static CompoundClass compoundClass(String code) {
    return switch (code) {
      case "C1" -> CompoundClass.KEEPING;
      case "C2" -> CompoundClass.RAISING;
      case "C3" -> CompoundClass.PREACCENTING;
      case "C4" -> CompoundClass.FLATTENING;
      case "C5" -> CompoundClass.TRANSPARENT;
      default -> CompoundClass.NONE;
    };
  }

  static PrefixClass prefixClass(String code) {
    return switch (code) {
      case "P1" -> PrefixClass.LEVELLING;
      case "P2" -> PrefixClass.RAISING;
      case "P4" -> PrefixClass.RAISING_OR_SEPARATE;
      case "P6" -> PrefixClass.FLATTENING;
      case "P13" -> PrefixClass.SEPARATE;
      case "P14" -> PrefixClass.SEPARATE_BEFORE_WEAK;
      default -> PrefixClass.NONE;
    };
  }

  static Modification modification(String code) {
    return switch (code.isEmpty() ? "" : code.substring(0, 2)) {
      case "M1" -> Modification.FIXED;
      case "M2" -> Modification.FIXED_IF_FLAT;
      case "M4" -> Modification.RETRACTED;
      default -> Modification.NONE;
    };
  }
}
