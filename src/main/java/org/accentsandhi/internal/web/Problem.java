package org.accentsandhi.internal.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accentsandhi.SandhiException;
import org.jspecify.annotations.Nullable;

/** A fault as the API tells it, with its place if it has one. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Problem(String error, @Nullable String file, @Nullable Integer line) {
  private static final Pattern PLACE =
      Pattern.compile("([^\\n]+?\\.(?:drl|tsv|csv|json)):(?:(\\d{1,9}):)? ");

  /** Every message about a file opens with its place. */
  static Problem of(SandhiException fault) {
    String message = String.valueOf(fault.getMessage());
    Matcher place = PLACE.matcher(message);
    return place.lookingAt()
        ? new Problem(
            message,
            place.group(1),
            place.group(2) == null ? null : Integer.valueOf(place.group(2)))
        : new Problem(message, null, null);
  }
}
