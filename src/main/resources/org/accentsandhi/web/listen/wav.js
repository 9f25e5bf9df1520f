// @ts-check
// Writes samples as a WAV file, which no browser's recorder does.

const HEADER_BYTES = 44;

/**
 * The first channel, as 16-bit PCM.
 *
 * @param {AudioBuffer} sound
 */
export function encodeWav(sound) {
  const samples = sound.getChannelData(0);
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + 2 * samples.length));
  /** @type {(at: number, name: string) => void} */
  const tag = (at, name) => new Uint8Array(file.buffer).set(new TextEncoder().encode(name), at);

  tag(0, "RIFF");
  file.setUint32(4, file.byteLength - 8, true);
  tag(8, "WAVEfmt ");
  file.setUint32(16, 16, true); // The size of this chunk
  file.setUint16(20, 1, true); // PCM
  file.setUint16(22, 1, true); // Channels
  file.setUint32(24, sound.sampleRate, true);
  file.setUint32(28, 2 * sound.sampleRate, true); // Bytes a second
  file.setUint16(32, 2, true); // Bytes a frame
  file.setUint16(34, 16, true); // Bits a sample
  tag(36, "data");
  file.setUint32(40, 2 * samples.length, true);
  samples.forEach((sample, i) =>
    file.setInt16(HEADER_BYTES + 2 * i, 0x7fff * Math.max(-1, Math.min(1, sample)), true),
  );
  return new File([file], "microphone", { type: "audio/wav" });
}
