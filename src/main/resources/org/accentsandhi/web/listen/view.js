// @ts-check
// The Listen view: say a word, hear the accents that fit, and keep one.
import { call, errorNotice, upload } from "../common/api.js";
import { button, card, fill, h, hint, japanese, notice } from "../common/dom.js";
import { loader } from "../common/loader.js";
import { pitchLine, pitchOf } from "../common/pitch.js";
import { pollServer } from "../common/server.js";
import { candidateList } from "./candidates.js";
import { curve } from "./curve.js";
import { createPlayer } from "./player.js";
import { soundSource } from "./source.js";
import { wordForm } from "./word-form.js";

/** @returns {import("../common/types.js").View} */
export function listenView() {
  const [voice, choices] = [h("div"), h("div")];
  const outcome = h("div", { class: "outcome", role: "status" });
  const loadVoice = loader(voice);
  /** @param {unknown} error */
  const report = (error) => fill(outcome, errorNotice(error));
  const player = createPlayer(report);
  const form = wordForm(run);
  /** @type {File | undefined} */
  let recording;
  /** @type {unknown} Why there is no recording, if one was tried. */
  let failure;
  /** The query whose answer is shown or awaited, which is not sent twice. */
  let heard = "";

  /** @type {(file?: File, error?: unknown) => void} */
  function take(file, error) {
    [recording, failure, heard] = [file, error, ""];
    run();
  }
  const source = soundSource({
    mayRecord() {
      player.stop();
      return form.reading.reportValidity();
    },
    onFile: take,
    onError: (error) => take(undefined, error),
  });

  /** @type {(reading: string, morae: string[], accent: number) => Promise<boolean>} */
  async function save(reading, morae, accent) {
    if (!form.word.reportValidity()) return false;
    const word = form.word.value.trim();
    try {
      await call("PUT", "words", { word, reading, accent });
    } catch (error) {
      report(error);
      return false;
    }
    const pitch = pitchLine(pitchOf(morae, accent));
    fill(outcome, notice("good", japanese(word), " is in your dictionary as ", pitch));
    await pollServer();
    return true;
  }

  async function run() {
    const [file, reading] = [recording, form.reading.value.trim()];
    const query = { reading, ga: String(form.particle.checked), name: file?.name ?? "" };
    if (heard === JSON.stringify(query)) return;
    heard = JSON.stringify(query);
    player.stop();
    fill(choices, hint("The types that fit your recording will stand here, best first."));
    fill(outcome);
    /** @type {import("../common/dom.js").Child[]} */
    let list = [];
    const shown = await loadVoice(async () => {
      if (failure) throw failure;
      if (!file)
        return [hint("Say the word once, as you would in Tokyo speech, to see its pitch.")];
      if (!reading) return [notice("info", "Give the reading of the word in this recording.")];
      /** @type {import("../common/types.js").Hearing} */
      const hearing = await (await upload("listen", query, file)).json();
      list = candidateList(hearing, {
        repitch: async (accent) =>
          (await upload("repitch", { ...query, accent: String(accent) }, file)).blob(),
        play: player.play,
        save: (morae, accent) => save(reading, morae, accent),
      });
      const element = curve(hearing);
      const replay = () => player.play([{ element, sound: async () => file }]);
      return [element, button("Play as recorded", replay, { class: "play" })];
    });
    if (!shown) return;
    if (list.length) fill(choices, ...list);
    else heard = "";
  }

  const element = h(
    "section",
    { class: "columns" },
    h(
      "div",
      { class: "stack" },
      card("Register a word by saying it", form.element, source),
      card("Your pitch", voice),
    ),
    card("Accents that fit", choices, outcome),
    player.element,
  );
  return { id: "listen", title: "Listen", element, show: run };
}
