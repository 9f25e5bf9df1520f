// @ts-check
import { h } from "./dom.js";

/**
 * A link that opens the editor at a line.
 *
 * @param {string} file
 * @param {number} line
 */
export function ruleLink(file, line, label = `${file}:${line}`) {
  const query = new URLSearchParams({ file, line: String(line) });
  return h("a", { class: "rule-link", href: `#edit?${query}`, title: `${file}:${line}` }, label);
}
