// @ts-check
// Calls the JSON API, with the token that the start-up address carries.
import { notice } from "./dom.js";

const TOKEN = "sandhi.token";

/** An answer with an error status; the status is 0 where none came. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {import("./types.js").Problem & Partial<import("./types.js").Source>} body
   */
  constructor(status, body) {
    super(body.error);
    this.status = status;
    this.body = body;
  }
}

/** Moves a token out of the address, where it would be bookmarked or shared. True if it had one. */
export function takeToken() {
  const token = new URLSearchParams(location.hash.slice(1)).get("token");
  if (token) {
    sessionStorage.setItem(TOKEN, token);
    history.replaceState(null, "", location.pathname);
  }
  return Boolean(token);
}

export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;

/**
 * @template T
 * @param {"GET" | "POST" | "PUT"} method
 * @param {string} path Under `/api/`.
 * @param {object} [body]
 * @returns {Promise<T>}
 */
export async function call(method, path, body) {
  const headers = new Headers(body && { "Content-Type": "application/json" });
  if (hasToken()) headers.set("Authorization", `Bearer ${sessionStorage.getItem(TOKEN)}`);
  return (await send(path, { method, headers, body: body && JSON.stringify(body) })).json();
}

/** @type {(path: string, query: Record<string, string>, body: Blob) => Promise<Response>} */
export const upload = (path, query, body) =>
  send(`${path}?${new URLSearchParams(query)}`, { method: "POST", body });

/** @type {(path: string, request: RequestInit) => Promise<Response>} */
async function send(path, request) {
  const response = await fetch(`api/${path}`, request).catch(() => {
    throw new ApiError(0, { error: "The server does not answer. Is sandhi serve still running?" });
  });
  if (response.ok) return response;
  const fallback = { error: `The server answered with status ${response.status}.` };
  throw new ApiError(response.status, await response.json().catch(() => fallback));
}

/** @type {(text: string, engine?: string) => Promise<import("./types.js").Analysis>} */
export const analyze = (text, engine) => call("POST", "analyze", { text, engine });

/** @type {(text: string, engine: string, format: string, byLine?: boolean) => Promise<string>} */
export const render = async (text, engine, format, byLine) =>
  /** @type {{output: string}} */ (await call("POST", "analyze", { text, engine, format, byLine }))
    .output;

/** @type {(text: string) => Promise<import("./types.js").Conjugations>} */
export const conjugate = (text) => call("POST", "conjugate", { text });

/** @type {() => Promise<import("./types.js").RuleFile[]>} */
export const ruleFiles = async () =>
  /** @type {{files: import("./types.js").RuleFile[]}} */ (await call("GET", "rules")).files;

/** @param {unknown} error */
export const errorNotice = (error) =>
  notice("error", error instanceof Error ? error.message : String(error));
