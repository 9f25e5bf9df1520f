package org.accentsandhi.internal.cli;

import java.util.Optional;

/** The rows of the input. */
interface Rows {
  /** Returns the next row, if there is one; runs {@code onPause} before waiting for input. */
  Optional<CorpusRow> next(Runnable onPause);
}
