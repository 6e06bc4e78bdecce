// Calls to the public API, and the shapes of its answers.

/**
 * @typedef {Record<string, unknown>} Fields
 * @typedef {{code: string, message: string}} Warning
 * @typedef {{name: string, type: string, range: string, required: boolean, default: unknown, choices: string[], description: string}} Parameter
 * @typedef {{id: string, summary: string, parameters: Parameter[], example: {parameters?: Fields, seed?: unknown}, kind?: string, advice?: string, seed?: string}} Entry
 * @typedef {{algorithms: Entry[], distributions: Entry[], batteries: Entry[]}} Catalogues
 * @typedef {{algorithm: string, parameters: Fields, seed?: unknown}} Definition
 * @typedef {{values: (number | string | number[])[], position: number, warnings: Warning[], definition: Definition}} Draw
 */

const KEY = "seedstream-key";

/** An RFC 9457 problem. */
export class Problem extends Error {
  /** @param {{status: number, detail: string, field?: string}} body */
  constructor(body) {
    super(body.detail);
    this.status = body.status;
    this.field = body.field;
  }
}

export function hasKey() {
  return sessionStorage.getItem(KEY) !== null;
}

/** @param {string} secret kept for this tab only */
export function setKey(secret) {
  sessionStorage.setItem(KEY, secret);
}

/**
 * @param {string} method
 * @param {string} path under /v1
 * @param {Fields | Blob} [body] sent as JSON, or as it is
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Response>}
 */
export async function send(method, path, body, headers = {}) {
  const isJson = body !== undefined && !(body instanceof Blob);
  const response = await fetch(`v1/${path}`, {
    method,
    body: isJson ? JSON.stringify(body) : /** @type {Blob | undefined} */ (body),
    headers: {
      ...(isJson ? { "Content-Type": "application/json" } : {}),
      ...(hasKey() ? { Authorization: `Bearer ${sessionStorage.getItem(KEY)}` } : {}),
      ...headers,
    },
  });
  if (!response.ok) {
    throw new Problem(await response.json());
  }
  return response;
}

/**
 * @template T
 * @param {Parameters<typeof send>} request
 * @returns {Promise<T>}
 */
export async function call(...request) {
  return (await send(...request)).json();
}

/**
 * The command that makes the same request.
 * @param {string} path
 * @param {Fields} body
 */
export function curlCommand(path, body) {
  const key = hasKey() ? ' -H "Authorization: Bearer $SEEDSTREAM_KEY"' : "";
  const json = JSON.stringify(body).replaceAll("'", "'\\''");
  return `curl '${new URL(`v1/${path}`, location.href)}'${key} -H 'Content-Type: application/json' -d '${json}'`;
}
