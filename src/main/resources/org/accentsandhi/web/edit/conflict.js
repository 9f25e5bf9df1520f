// @ts-check
// Shows a file that changed on disk while it was being edited here.
import { button, h, hint, notice } from "../common/dom.js";

/**
 * @param {import("./draft.js").Draft} draft
 * @param {() => void} onSettled
 */
export function conflictNotice(draft, onSettled) {
  const disk = draft.conflict;
  if (!disk) return null;
  const [mine, theirs] = [draft.text, disk.text].map((text) => text.split(/\r?\n/));
  /** @type {(label: string, settle: () => void) => HTMLElement} */
  const option = (label, settle) =>
    button(label, () => {
      settle();
      onSettled();
    });
  return notice(
    "warning",
    h("strong", {}, `${draft.name} changed on disk while you were editing it.`),
    h(
      "div",
      { class: "pair" },
      only("Only here", mine, theirs),
      only("Only on disk", theirs, mine),
    ),
    h(
      "div",
      { class: "row" },
      option("Keep mine", () => draft.keepOver(disk)),
      option("Take the disk’s", () => draft.take(disk)),
    ),
    hint("Either way, undo in the editor brings the other version back."),
  );
}

/** @type {(title: string, lines: string[], others: string[]) => HTMLElement} */
function only(title, lines, others) {
  const unmatched = [...others];
  const own = lines.flatMap((line, i) => {
    const match = unmatched.indexOf(line);
    if (match < 0) return [`${i + 1}  ${line}`];
    unmatched.splice(match, 1);
    return [];
  });
  return h(
    "div",
    {},
    hint(title),
    h("pre", { class: "output", tabindex: 0 }, own.join("\n") || "No line of its own"),
  );
}
