// @ts-check
import { errorNotice } from "./api.js";
import { fill } from "./dom.js";

/**
 * Makes a function that fills an element with what a task gives, or with its error. An answer
 * that a later task has overtaken is dropped.
 *
 * @param {HTMLElement} element
 * @returns {(task: () => Promise<import("./dom.js").Child[]>) => Promise<boolean>} True if it was shown.
 */
export function loader(element) {
  let latest = 0;
  return async (task) => {
    const turn = ++latest;
    element.ariaBusy = "true";
    const children = await task().catch((error) => [errorNotice(error)]);
    if (turn !== latest) return false;
    element.ariaBusy = "false";
    fill(element, ...children);
    return true;
  };
}
