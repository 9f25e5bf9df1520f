// @ts-check
// What an edit would do: the examples that fail, and the lines of a corpus that change.
import { counted, h, hint, notice } from "../common/dom.js";
import { prosodyLine } from "../common/pitch.js";
import { ruleLink } from "../common/rule-link.js";

const SHOWN = 100;

/** @param {import("../common/types.js").Check} check */
export function report({ failures, lines, changes }) {
  return [
    failures.length
      ? notice("warning", `${counted(failures.length, "example")} would fail.`)
      : notice("good", "Every rule’s examples pass."),
    list(failures, ({ rule, file, line, message }) => [
      ruleLink(file, line, rule),
      h("div", { lang: "ja" }, message),
    ]),
    notice(
      changes.length ? "info" : "good",
      `${counted(changes.length, "change")} in ${counted(lines, "line")}.`,
    ),
    list(changes, ({ text, before, after, rule, mended, broken }) => [
      h(
        "div",
        { class: "row" },
        h("strong", { lang: "ja" }, text),
        Boolean(mended) && h("span", { class: "tag" }, "mended"),
        Boolean(broken) && h("span", { class: "tag differs" }, "broken"),
      ),
      h("div", { class: "row" }, prosodyLine(before), "→", prosodyLine(after)),
      rule && hint(rule),
    ]),
  ];
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => import("../common/dom.js").Child[]} draw
 */
function list(items, draw) {
  return (
    items.length > 0 &&
    h(
      "ul",
      { class: "findings", tabindex: 0 },
      ...items.slice(0, SHOWN).map((item) => h("li", {}, ...draw(item))),
      items.length > SHOWN && h("li", {}, `and ${items.length - SHOWN} more`),
    )
  );
}
