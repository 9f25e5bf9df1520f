// @ts-check
// Shows a word's forms beside it while it is pointed at or has the focus.
import { fill, h } from "../common/dom.js";
import { formList, heading } from "./forms.js";

const MARGIN = 8;
/** Time for the pointer to cross from the word into the popover. */
const GRACE_MILLISECONDS = 200;

export function createPopover() {
  const element = h("div", {
    id: "forms-popover",
    class: "popover",
    role: "tooltip",
    hidden: true,
    onmouseenter: stay,
    onmouseleave: leave,
  });
  /** @type {HTMLElement | undefined} */
  let anchor;
  let timer = 0;

  function stay() {
    clearTimeout(timer);
  }

  function leave() {
    stay();
    timer = setTimeout(
      () => anchor === document.activeElement || element.matches(":hover") || hide(),
      GRACE_MILLISECONDS,
    );
  }

  function hide() {
    element.hidden = true;
    anchor?.removeAttribute("aria-describedby");
  }

  /** @type {(node: HTMLElement, word: import("../common/types.js").Conjugated, classes: import("../common/types.js").Labelled[]) => void} */
  function attach(node, word, classes) {
    function show() {
      stay();
      hide();
      anchor = node;
      node.setAttribute("aria-describedby", element.id);
      fill(element, heading(word, classes), formList(word));
      element.hidden = false;
      const box = node.getBoundingClientRect();
      const left = Math.min(
        box.left,
        document.documentElement.clientWidth - element.offsetWidth - 2 * MARGIN,
      );
      const below =
        box.bottom + element.offsetHeight < innerHeight || box.top < element.offsetHeight;
      element.style.left = `${scrollX + Math.max(MARGIN, left)}px`;
      element.style.top = `${scrollY + (below ? box.bottom + MARGIN : box.top - element.offsetHeight - MARGIN)}px`;
    }
    for (const type of ["mouseenter", "focus", "click"]) node.addEventListener(type, show);
    for (const type of ["mouseleave", "blur"]) node.addEventListener(type, leave);
  }

  addEventListener("keydown", (event) => event.key === "Escape" && hide());
  addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Node && !element.contains(target) && !anchor?.contains(target)) hide();
  });
  return { element, attach, hide };
}
