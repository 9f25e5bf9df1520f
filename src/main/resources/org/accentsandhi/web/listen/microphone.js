// @ts-check
// Records from the microphone, which is held only for as long as a take lasts.
import { encodeWav } from "./wav.js";

const LONGEST_MILLISECONDS = 10_000;
const METER_MILLISECONDS = 60;
const SAMPLE_RATE = 24_000;

/** @type {Record<string, string>} */
const REFUSALS = {
  NotAllowedError: "The microphone is blocked. Allow it for this page, or choose a file.",
  NotFoundError: "There is no microphone. Connect one, or choose a file.",
  NotReadableError: "The microphone is busy or off. Free it, or choose a file.",
};

async function openMicrophone() {
  if (!navigator.mediaDevices) {
    throw new Error("Browsers give the microphone only to localhost and HTTPS. Choose a file.");
  }
  // What browsers do to a call would eat the quiet end of a word, where the fall is.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  return navigator.mediaDevices.getUserMedia({ audio }).catch((error) => {
    throw new Error(REFUSALS[error.name] ?? `The microphone failed: ${error.message}`);
  });
}

/** @param {Blob[]} pieces */
async function asWav(pieces) {
  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  const sound = await decoder.decodeAudioData(await new Blob(pieces).arrayBuffer()).catch(() => {
    throw new Error("Nothing was recorded. Press Record, say the word, and then press Stop.");
  });
  return encodeWav(sound);
}

/**
 * Starts a take, which ends on `stop` or after ten seconds.
 *
 * @param {(level: number) => void} onLevel Gets the loudness, from 0 to 1.
 * @returns {Promise<{stop: () => void, file: Promise<File>}>}
 */
export async function record(onLevel) {
  const stream = await openMicrophone();
  const recorder = new MediaRecorder(stream, { audioBitsPerSecond: 128_000 });
  const context = new AudioContext();
  const analyser = context.createAnalyser();
  context.createMediaStreamSource(stream).connect(analyser);
  const latest = new Float32Array(analyser.fftSize);
  const meter = setInterval(() => {
    analyser.getFloatTimeDomainData(latest);
    onLevel(Math.sqrt(Math.max(...latest)) || 0);
  }, METER_MILLISECONDS);

  /** @type {Blob[]} */
  const pieces = [];
  recorder.addEventListener("dataavailable", (event) => pieces.push(event.data));
  const stop = () => recorder.stop();
  const limit = setTimeout(stop, LONGEST_MILLISECONDS);
  const file = new Promise((resolve) => recorder.addEventListener("stop", resolve)).then(() => {
    clearInterval(meter);
    clearTimeout(limit);
    stream.getTracks().forEach((track) => track.stop());
    context.close();
    return asWav(pieces);
  });
  recorder.start();
  return { stop, file };
}
