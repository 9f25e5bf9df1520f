package org.accentsandhi.internal.lexicon;

import org.accentsandhi.facts.Conjugation;
import org.accentsandhi.facts.Form;
import org.accentsandhi.facts.Origin;
import org.accentsandhi.facts.PartOfSpeech;
import org.accentsandhi.facts.Subclass;

/** UniDic's grammatical tags, as the enums that rules match on. */
final class Tags {
  private Tags() {}

  /** Starts an entry of this part of speech. */
  static Entry.EntryBuilder entry(String tag) {
    return Entry.builder().tag(tag).partOfSpeech(partOfSpeech(tag)).subclass(subclass(tag));
  }

  static PartOfSpeech partOfSpeech(String tag) {
    return switch (firstLevel(tag)) {
      case "名詞" -> tag.equals("名詞-数詞") ? PartOfSpeech.NUMERAL : PartOfSpeech.NOUN;
      case "代名詞" -> PartOfSpeech.PRONOUN;
      case "動詞" -> PartOfSpeech.VERB;
      case "形容詞" -> PartOfSpeech.ADJECTIVE;
      case "形状詞" -> PartOfSpeech.ADJECTIVAL_NOUN;
      case "副詞" -> PartOfSpeech.ADVERB;
      case "連体詞" -> PartOfSpeech.ADNOMINAL;
      case "接続詞" -> PartOfSpeech.CONJUNCTION;
      case "感動詞" -> PartOfSpeech.INTERJECTION;
      case "助詞" -> PartOfSpeech.PARTICLE;
      case "助動詞" -> PartOfSpeech.AUXILIARY;
      case "接頭辞" -> PartOfSpeech.PREFIX;
      case "接尾辞" -> PartOfSpeech.SUFFIX;
      case "記号" -> PartOfSpeech.SYMBOL;
      case "補助記号", "空白" -> PartOfSpeech.PUNCTUATION;
      default -> PartOfSpeech.NONE;
    };
  }

  private static Subclass subclass(String tag) {
    return switch (tag.substring(tag.lastIndexOf('-') + 1)) {
      case "サ変可能", "サ変形状詞可能" -> Subclass.VERBAL;
      case "形状詞可能", "形状詞的" -> Subclass.ADJECTIVAL;
      case "副詞可能", "副助詞" -> Subclass.ADVERBIAL;
      case "助数詞", "助数詞可能" -> Subclass.COUNTER;
      case "姓" -> Subclass.SURNAME;
      case "名" -> Subclass.GIVEN_NAME;
      case "国" -> Subclass.COUNTRY;
      case "非自立可能", "助動詞語幹" -> Subclass.DEPENDENT;
      case "格助詞" -> Subclass.CASE;
      case "係助詞" -> Subclass.BINDING;
      case "接続助詞" -> Subclass.CONJUNCTIVE;
      case "終助詞" -> Subclass.FINAL;
      case "準体助詞" -> Subclass.NOMINALISING;
      default ->
          switch (tag) {
            case "名詞-固有名詞-人名-一般" -> Subclass.PERSON;
            case "名詞-固有名詞-地名-一般" -> Subclass.PLACE;
            case "名詞-固有名詞-一般" -> Subclass.NAME;
            default -> Subclass.GENERAL;
          };
    };
  }

  static Conjugation conjugation(String tag) {
    return switch (tag.startsWith("助動詞") ? tag : firstLevel(tag)) {
      case "" -> Conjugation.NONE;
      case "五段", "文語四段" -> Conjugation.GODAN;
      case "上一段", "下一段", "助動詞-レル" -> Conjugation.ICHIDAN;
      case "サ行変格" -> Conjugation.SURU;
      case "カ行変格" -> Conjugation.KURU;
      case "形容詞", "文語形容詞", "助動詞-ナイ", "助動詞-タイ", "助動詞-ラシイ" -> Conjugation.ADJECTIVE;
      default -> Conjugation.OTHER;
    };
  }

  static Form form(String tag) {
    return switch (firstLevel(tag)) {
      case "語幹" -> Form.STEM;
      case "未然形" -> Form.IRREALIS;
      case "意志推量形" -> Form.VOLITIONAL;
      case "連用形" -> Form.CONTINUATIVE;
      case "終止形", "ク語法" -> Form.TERMINAL;
      case "連体形" -> Form.ATTRIBUTIVE;
      case "仮定形", "已然形" -> Form.CONDITIONAL;
      case "命令形" -> Form.IMPERATIVE;
      default -> Form.NONE;
    };
  }

  static Origin origin(String tag) {
    return switch (tag) {
      case "和" -> Origin.NATIVE;
      case "漢" -> Origin.SINO_JAPANESE;
      case "外" -> Origin.LOAN;
      case "混" -> Origin.HYBRID;
      case "固" -> Origin.NAME;
      default -> Origin.OTHER;
    };
  }

  private static String firstLevel(String tag) {
    int dash = tag.indexOf('-');
    return dash < 0 ? tag : tag.substring(0, dash);
  }
}
