// @ts-check
// Follows the server's state, so that the views learn of reloads and outside edits.
import { call, hasToken } from "./api.js";

const POLL_MILLISECONDS = 1500;

export const server = {
  /** @type {import("./types.js").Status} */
  status: { readOnly: false, generation: -1, engine: "hybrid", formats: [], problem: null },
  reachable: true,
};

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener Called after a reload, a failed one, or a change in reachability. */
export function onServerChange(listener) {
  listeners.push(listener);
}

/** Asks for the state now, as after a save. */
export async function pollServer() {
  /** @type {import("./types.js").Status | null} */
  const status = await call("GET", "status").catch(() => null);
  const before = JSON.stringify(server);
  server.status = status ?? server.status;
  server.reachable = status !== null;
  if (JSON.stringify(server) !== before) listeners.forEach((listener) => listener());
}

export async function watchServer() {
  await pollServer();
  setInterval(() => document.hidden || pollServer(), POLL_MILLISECONDS);
}

/** Why nothing can be saved from this page; empty if it can. */
export function whyReadOnly() {
  if (server.status.readOnly) {
    return "This server is read-only: it was started so, or other machines can reach it, and a rule is code. To edit, run sandhi serve on your own machine, without --host or --read-only.";
  }
  return hasToken()
    ? ""
    : "This page is read-only. To edit, open the whole address that sandhi serve printed, with its #token.";
}

/**
 * Runs a view's work when it is in sight and the rules have changed since the last time.
 *
 * @param {HTMLElement} element
 * @param {() => void} work
 * @returns {() => void} To call when the view is shown.
 */
export function keepFresh(element, work) {
  let seen = NaN;
  const refresh = () => {
    if (element.hidden || !server.reachable || seen === server.status.generation) return;
    seen = server.status.generation;
    work();
  };
  onServerChange(refresh);
  return refresh;
}
