package org.accentsandhi.internal.format;

/** Whether text is coloured for a terminal. Colour never carries meaning that the text lacks. */
public enum Style {
  PLAIN,
  COLOUR;

  String strong(String text) {
    return paint("1", text);
  }

  String faint(String text) {
    return paint("2", text);
  }

  String high(String text) {
    return paint("36", text);
  }

  String fall(String text) {
    return paint("1;31", text);
  }

  private String paint(String code, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
