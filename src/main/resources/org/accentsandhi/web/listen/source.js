// @ts-check
// The two ways to give a recording: the microphone, and a file.
import { button, h } from "../common/dom.js";
import { record } from "./microphone.js";

/** The server's limit. A browser reports a refused upload as a lost connection. */
const MOST_BYTES = 20 * 1024 * 1024;

/**
 * @param {object} hooks
 * @param {() => boolean} hooks.mayRecord Asked before the microphone opens.
 * @param {(file: File) => void} hooks.onFile
 * @param {(error: unknown) => void} hooks.onError
 */
export function soundSource({ mayRecord, onFile, onError }) {
  const toggle = button("Record", () => (stop ? stop() : take()), { class: "primary record" });
  const picker = h("input", { type: "file", accept: ".wav,audio/wav", hidden: true });
  const choose = button("Choose a WAV file", () => picker.click());
  const level = h("meter", { "aria-label": "Loudness", hidden: true });
  const said = h("span", { class: "hint", role: "status" });
  /** @type {(() => void) | undefined} */
  let stop;

  /** @param {boolean} recording */
  function show(recording) {
    toggle.textContent = recording ? "Stop" : "Record";
    toggle.classList.toggle("live", recording);
    choose.hidden = recording;
    level.hidden = !recording;
    said.textContent = recording ? "Say it once, then press Stop." : "";
  }

  async function take() {
    if (!mayRecord()) return;
    // While the browser asks for leave, a second press must not open a second take.
    let wanted = true;
    stop = () => (wanted = false);
    try {
      const session = await record((loudness) => (level.value = loudness));
      stop = session.stop;
      show(true);
      if (!wanted) stop();
      onFile(await session.file);
    } catch (error) {
      onError(error);
    } finally {
      stop = undefined;
      show(false);
    }
  }

  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // Otherwise the same file, recorded anew, could not be chosen again.
    picker.value = "";
    if (!file) return;
    said.textContent = file.name;
    if (file.size <= MOST_BYTES) onFile(file);
    else onError(new Error(`${file.name} is over the limit of 20 MB. Cut it down to the word.`));
  });
  addEventListener("hashchange", () => stop?.());

  return h("div", { class: "row source" }, toggle, choose, picker, level, said);
}
