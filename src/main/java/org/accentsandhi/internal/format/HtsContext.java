package org.accentsandhi.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.accentsandhi.Phrase;

/** The fields E to K of a full-context label, which tell of phrases and breath groups. */
final class HtsContext {
  /** Open JTalk's cap on the morae of a phrase, and on counts of phrases. */
  static final int MOST = 49;

  private static final int MOST_GROUPS = 19;
  private static final int MOST_IN_GROUP = 99;
  private static final int MOST_IN_UTTERANCE = 199;

  private final List<Phrase> phrases;
  private final int[] moraeBefore;
  private final int[] groupOf;

  /** The first phrase of each breath group, and last the number of phrases. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  HtsContext(List<Phrase> phrases) {
    this.phrases = phrases;
    moraeBefore = new int[phrases.size() + 1];
    groupOf = new int[phrases.size() + 1];
    for (int i = 0; i < phrases.size(); i++) {
      moraeBefore[i + 1] = moraeBefore[i] + phrases.get(i).getMorae().size();
      if (phrases.get(i).isPause() || i + 1 == phrases.size()) {
        starts.add(i + 1);
      }
      groupOf[i + 1] = starts.size() - 1;
    }
  }

  /** For the silence before a phrase, or after the last if given the number of phrases. */
  String before(int next) {
    return ("/E:" + phrase(next - 1, '!') + "-xx/F:xx_xx#xx_xx@xx_xx|xx_xx")
        + ("/G:" + phrase(next, '%') + "_xx/H:" + group(groupOf[next] - 1, '_'))
        + ("/I:xx-xx@xx+xx&xx-xx|xx+xx/J:" + group(groupOf[next], '_') + totals());
  }

  /** For the phonemes of a phrase. */
  String within(int index) {
    int group = groupOf[index];
    int first = starts.get(group);
    int end = starts.get(group + 1);
    return ("/E:" + phrase(index - 1, '!') + "-" + joined(index))
        + ("/F:" + phrase(index, '#') + "@" + place(index - first, end - index, MOST, '_'))
        + ("|" + place(morae(first, index), morae(index, end), MOST_IN_GROUP, '_'))
        + ("/G:" + phrase(index + 1, '%') + "_" + joined(index + 1))
        + ("/H:" + group(group - 1, '_'))
        + ("/I:" + group(group, '-') + "@" + place(group, groups() - group, MOST_GROUPS, '+'))
        + ("&" + place(first, phrases.size() - first, MOST, '-'))
        + ("|" + place(morae(0, first), morae(first, phrases.size()), MOST_IN_UTTERANCE, '+'))
        + ("/J:" + group(group + 1, '_') + totals());
  }

  /** A position from each end, given how many stand before it and how many from it on. */
  static String place(int before, int rest, int most, char separator) {
    return "" + Math.min(before + 1, most) + separator + Math.min(rest, most);
  }

  private String phrase(int index, char separator) {
    if (index < 0 || index >= phrases.size()) {
      return "xx_xx" + separator + "xx_xx";
    }
    Phrase phrase = phrases.get(index);
    return (Math.min(phrase.getMorae().size(), MOST) + "_")
        + Math.min(Phonemes.accent(phrase), MOST)
        + separator
        + (phrase.isQuestion() ? "1_xx" : "0_xx");
  }

  /** Open JTalk writes 0 for a pause before a phrase and 1 for none. */
  private String joined(int index) {
    if (index == 0 || index == phrases.size()) {
      return "xx";
    }
    return phrases.get(index - 1).isPause() ? "0" : "1";
  }

  private String group(int group, char separator) {
    if (group < 0 || group >= groups()) {
      return "xx" + separator + "xx";
    }
    int first = starts.get(group);
    int end = starts.get(group + 1);
    return ""
        + Math.min(end - first, MOST)
        + separator
        + Math.min(morae(first, end), MOST_IN_GROUP);
  }

  private String totals() {
    return ("/K:" + Math.min(groups(), MOST_GROUPS) + "+" + Math.min(phrases.size(), MOST))
        + ("-" + Math.min(morae(0, phrases.size()), MOST_IN_UTTERANCE));
  }

  private int groups() {
    return starts.size() - 1;
  }

  private int morae(int first, int end) {
    return moraeBefore[end] - moraeBefore[first];
  }
}
