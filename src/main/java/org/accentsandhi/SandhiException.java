package org.accentsandhi;

/**
 * A fault in what the user supplied: text past a limit, a rule, a table or a model. The message
 * names the cause and the place, and is fit to show as it is.
 */
public class SandhiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause and the place. */
  public SandhiException(String message) {
    super(message);
  }

  /** Creates an exception whose message names the cause and the place. */
  public SandhiException(String message, Throwable cause) {
    super(message, cause);
  }
}
