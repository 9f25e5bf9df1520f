// @ts-check
// The accent types that fit, best first: each can be heard, and one chosen.
import { button, h, hint, japanese, notice } from "../common/dom.js";
import { pitchGraph, pitchOf } from "../common/pitch.js";
import { whyReadOnly } from "../common/server.js";

/** @typedef {import("./player.js").Track} Track */

/** @type {(accent: number, morae: string[]) => [name: string, term: string]} */
function typeName(accent, morae) {
  if (accent === 0) return ["Flat", "平板"];
  if (accent === 1) return ["Initial", "頭高"];
  return accent === morae.length ? ["Final", "尾高"] : ["Middle", "中高"];
}

/**
 * @param {import("../common/types.js").Hearing} hearing
 * @param {object} actions
 * @param {(accent: number) => Promise<Blob>} actions.repitch
 * @param {(tracks: Track[]) => void} actions.play
 * @param {(morae: string[], accent: number) => Promise<boolean>} actions.save True if it was saved.
 */
export function candidateList(hearing, { repitch, play, save }) {
  const spoken = hearing.morae.map((mora) => mora.text);
  const morae = hearing.ga ? spoken.slice(0, -1) : spoken;
  const list = h("ol", { class: "candidates" });

  /** @param {number} accent */
  function choice(accent) {
    const [name, term] = typeName(accent, morae);
    const choose = button(
      "Choose",
      async () => {
        if (!(await save(morae, accent))) return;
        for (const other of list.querySelectorAll("[aria-pressed]"))
          other.ariaPressed = String(other === choose);
      },
      {
        "aria-label": `Choose type ${accent}`,
        "aria-pressed": "false",
        disabled: Boolean(whyReadOnly()),
      },
    );
    return h(
      "div",
      { class: "choice" },
      h("span", { lang: "ja" }, pitchGraph(pitchOf(spoken, accent))),
      h("span", {}, h("b", {}, `Type ${accent}`), hint(`${name} `, japanese(term))),
      choose,
    );
  }

  const tracks = hearing.candidates.map(({ accents, probability }) => {
    /** @type {Promise<Blob> | undefined} */
    let fetched;
    const sound = () =>
      (fetched ??= repitch(accents[0]).catch((error) => {
        fetched = undefined;
        throw error;
      }));
    const element = h("li");
    element.append(
      h(
        "div",
        { class: "audition" },
        button("Play", () => play([{ element, sound }]), {
          class: "play",
          "aria-label": `Play type ${accents.join(" or ")}`,
        }),
        hint(probability < 0.005 ? "<1%" : `${Math.round(100 * probability)}%`),
      ),
      h("div", {}, ...accents.map(choice)),
    );
    return { element, sound };
  });
  list.append(...tracks.map((track) => track.element));

  const alike = hearing.candidates.some(({ accents }) => accents.length > 1);
  return [
    h(
      "div",
      { class: "row" },
      button("Play in order", () => play(tracks), { class: "play" }),
      hint("Your own voice, re-pitched to each type. Choose the one that sounds right."),
    ),
    alike &&
      notice(
        "info",
        "Flat and final accent sound alike in a word said alone. To tell them apart, say ",
        japanese(`${morae.join("")}が`),
        " and tick the box for ",
        japanese("が"),
        ".",
      ),
    whyReadOnly() && notice("info", whyReadOnly()),
    list,
  ];
}
