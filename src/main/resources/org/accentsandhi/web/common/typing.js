// @ts-check

const PAUSE_MILLISECONDS = 400;

/**
 * Does the work when typing pauses, but not while an input method is still composing.
 *
 * @param {HTMLElement} input
 * @param {() => void} work
 * @returns {() => void} Drops the work that is waiting.
 */
export function afterTyping(input, work) {
  let timer = 0;
  /** @param {Event} event */
  function typed(event) {
    clearTimeout(timer);
    if (!(event instanceof InputEvent && event.isComposing))
      timer = setTimeout(work, PAUSE_MILLISECONDS);
  }
  input.addEventListener("input", typed);
  input.addEventListener("compositionend", typed);
  return () => clearTimeout(timer);
}
