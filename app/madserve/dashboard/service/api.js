// Calls to the public HTTP API.

import { currentKey } from "./key.js";

// Relative to the page, so that a proxy may serve everything under a prefix.
export const serviceUrl = new URL(".", location.href).href.replace(/\/$/, "");

const CLOCK_NOISE_MS = 3000;
let clockOffset = 0;

// The service's time, since its timestamps are compared with it and this machine's may be wrong.
export function now() {
  return Date.now() + clockOffset;
}

// A problem document. `status` is 0 when no reply came.
export class ApiError extends Error {
  constructor({ status, detail, field, line }) {
    super(detail);
    Object.assign(this, { status, field, line });
  }
}

export async function send(method, path, { body, signal, idempotencyKey } = {}) {
  const headers = currentKey() ? { Authorization: `Bearer ${currentKey()}` } : {};
  if (idempotencyKey) headers["Idempotency-Key"] = idempotencyKey;
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  // A `next` link starts with the prefix, which `serviceUrl` has already.
  const url = serviceUrl + path.replace(/^[^?]*(?=\/v1\/)/, "");
  let response;
  try {
    response = await fetch(url, { method, headers, body, signal, cache: "no-store" });
  } catch (error) {
    if (signal?.aborted) throw error;
    throw new ApiError({ status: 0, detail: "The service does not answer." });
  }
  const offset = Date.parse(response.headers.get("Date")) - Date.now();
  clockOffset = Math.abs(offset) > CLOCK_NOISE_MS ? offset : 0;
  if (!response.ok) throw await refusal(response);
  return response;
}

async function refusal(response) {
  const { status } = response;
  const problem = await response.json().catch(() => ({}));
  const error = new ApiError({ detail: `The reply was HTTP ${status}.`, ...problem, status });
  // A 403 is a worker token, which can read nothing here.
  if (status === 401 || (status === 403 && currentKey())) {
    dispatchEvent(new CustomEvent("keyrefused", { detail: error.message }));
  }
  return error;
}

export async function get(path, signal) {
  return (await send("GET", path, { signal })).json();
}

export async function post(path, body = {}) {
  return (await send("POST", path, { body })).json();
}

// Makes a `send` for one form. A request that is sent again after a lost reply acts only once.
export function onceSender() {
  const keys = new Map();
  return async (method, path, body) => {
    const request = JSON.stringify([method, path, body]);
    // crypto.randomUUID is missing from a page that is served without TLS.
    if (!keys.has(request)) keys.set(request, crypto.getRandomValues(new Uint32Array(4)).join("-"));
    const response = await send(method, path, { body, idempotencyKey: keys.get(request) });
    const reply = await response.json();
    keys.delete(request);
    return reply;
  };
}

// The items of up to `most` pages, and whether more follow.
export async function getPages(path, signal, most = Infinity) {
  let items = [];
  for (let pages = 0; path && pages < most; pages++) {
    const page = await get(path, signal);
    items = items.concat(page.items);
    path = page.next;
  }
  return { items, hasMore: Boolean(path) };
}

// Numbers that are not finite travel as text.
export function toNumber(value) {
  if (typeof value === "number") return value;
  return value === "inf" ? Infinity : value === "-inf" ? -Infinity : NaN;
}
