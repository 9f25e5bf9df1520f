package org.accentsandhi.internal.engine;

/** A fault that Drools or the Java compiler found, and that is not yet tied to a line of DRL. */
final class CompileFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final String code;

  CompileFailure(String problem, String code) {
    super(problem);
    this.code = code;
  }

  /** Returns the line of generated Java that is at fault, or an empty string. */
  String code() {
    return code;
  }
}
