package org.accentsandhi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import lombok.With;

/** An accent phrase (アクセント句): a stretch of speech with at most one fall in pitch. */
@Value
@AllArgsConstructor(access = AccessLevel.PACKAGE)
public class Phrase {
  /** The source text, with the punctuation that belongs to the phrase. */
  String text;

  /** The offset of the phrase in the text. */
  int start;

  /** The offset just past the phrase. */
  int end;

  /** Its words and marks. */
  List<Word> words;

  /** Its morae; there is at least one. */
  List<Mora> morae;

  /**
   * The last high mora before the fall (アクセント核), counted from 1; 0 if the phrase is flat. A final
   * nucleus (尾高) equals the number of morae.
   */
  int nucleus;

  /** Whether a pause follows. False for the last phrase of the text. */
  @With(AccessLevel.PACKAGE)
  boolean pause;

  /** Whether the phrase ends a question. */
  @With(AccessLevel.PACKAGE)
  boolean question;

  /**
   * The chance that the phrase's reading, edges and nucleus are all as a labeller would give them.
   * Empty with {@link Engine#RULES}.
   */
  OptionalDouble confidence;

  /** The other nuclei that the rules put forward, likeliest or strongest first. */
  List<Alternative> alternatives;

  /** The pronunciation in katakana, with long vowels as ー. */
  public String getReading() {
    return morae.stream().map(Mora::getText).collect(Collectors.joining());
  }
}
