package org.accentsandhi;

/** A rule file that cannot be compiled. The message starts with {@code file:line: }. */
public final class RuleException extends SandhiException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;

  /** Creates an exception for a problem at the given place. */
  public RuleException(String file, int line, String problem) {
    super(file + ":" + line + ": " + problem);
    this.file = file;
    this.line = line;
  }

  /** Returns the path of the rule file, as it was given. */
  public String getFile() {
    return file;
  }

  /** Returns the line of the fault, counted from 1. */
  public int getLine() {
    return line;
  }
}
