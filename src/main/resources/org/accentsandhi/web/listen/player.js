// @ts-check
// Plays sounds one at a time, and marks where each belongs.
import { h } from "../common/dom.js";

/** @typedef {{element: HTMLElement, sound: () => Promise<Blob>}} Track */

const GAP_MILLISECONDS = 350;

/** @param {(error: unknown) => void} onError */
export function createPlayer(onError) {
  const audio = h("audio");
  let latest = 0;
  /** @type {HTMLElement | undefined} */
  let marked;

  function stop() {
    latest++;
    audio.pause();
    marked?.classList.remove("playing");
  }

  /** @param {Blob} sound */
  async function toItsEnd(sound) {
    URL.revokeObjectURL(audio.src);
    audio.src = URL.createObjectURL(sound);
    await audio.play();
    await new Promise((resolve) => audio.addEventListener("pause", resolve, { once: true }));
  }

  /** @param {Track[]} tracks Played in order, until something else is played. */
  function play(tracks) {
    stop();
    const turn = latest;
    /** @type {(rest: Track[]) => Promise<void>} */
    async function next([track, ...rest]) {
      if (!track || turn !== latest) return;
      marked = track.element;
      marked.classList.add("playing");
      const sound = await track.sound();
      if (turn === latest) await toItsEnd(sound);
      if (turn === latest) marked.classList.remove("playing");
      await new Promise((resolve) => setTimeout(resolve, GAP_MILLISECONDS));
      return next(rest);
    }
    next(tracks).catch((error) => {
      if (turn !== latest) return;
      stop();
      onError(error);
    });
  }

  addEventListener("hashchange", stop);
  return { element: audio, play, stop };
}
