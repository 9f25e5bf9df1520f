package org.accentsandhi.internal.phonology;

import java.util.List;

/** The pitch pattern that a nucleus gives a phrase in Tokyo Japanese. */
public final class Pitch {
  private Pitch() {}

  /** Whether the mora at a position counted from 1 is high. */
  public static boolean isHigh(int position, int nucleus) {
    return position == 1 ? nucleus == 1 : nucleus == 0 || position <= nucleus;
  }

  /** The kana with {@code ]} after the nucleus. */
  public static String mark(List<Sound> morae, int nucleus) {
    StringBuilder marked = new StringBuilder();
    for (int i = 0; i < morae.size(); i++) {
      marked.append(morae.get(i).text()).append(i + 1 == nucleus ? "]" : "");
    }
    return marked.toString();
  }
}
