package org.accentsandhi.internal.web;

import org.accentsandhi.internal.format.Printable;

/** Bounds the text in hand, since an analysis stays in memory until it has been sent. */
final class TextBudget {
  private final long most;
  private long held;

  TextBudget(long most) {
    this.most = most;
  }

  /** The part of the budget that one request holds. */
  final class Share implements AutoCloseable {
    private long characters;

    /** Holds this much in all, if it can. A request that is alone always gets its share. */
    boolean resize(long wanted) {
      synchronized (TextBudget.this) {
        long others = held - characters;
        // Short texts are bounded by their number, and must not starve behind long ones.
        if (wanted > Printable.SHORT_TEXT && others > 0 && others + wanted > most) {
          return false;
        }
        characters = wanted > Printable.SHORT_TEXT ? wanted : 0;
        held = others + characters;
        return true;
      }
    }

    @Override
    public void close() {
      resize(0);
    }
  }

  Share open() {
    return new Share();
  }
}
