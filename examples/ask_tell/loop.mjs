// Minimize (a - 1)^2 + (b - 2)^2 subject to a + b <= 2, four points at a time. Needs Node.js 18.

import { setTimeout as sleep } from "node:timers/promises";

const { MADSERVE_URL: url = "http://127.0.0.1:8000", MADSERVE_KEY: key } = process.env;

// Your simulator goes here.
async function simulate({ a, b }) {
  return [(a - 1) ** 2 + (b - 2) ** 2, a + b - 2];
}

async function call(path, body) {
  const response = await fetch(`${url}/v1${path}`, {
    method: body ? "POST" : "GET",
    headers: key ? { Authorization: `Bearer ${key}` } : {},
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

// With its x, a result cannot land on another point, even after a backup is restored.
async function evaluate({ id, x, variables }, takesX) {
  const point = takesX ? { id, x } : { id };
  try {
    return { ...point, outputs: await simulate(variables) };
  } catch (error) {
    return { ...point, failed: true, error: String(error) };
  }
}

// Each loop asks for itself, so a slow simulation holds up no other.
async function work(run, worker) {
  let reply = await call(`${run}/ask`, { worker, describe: true });
  const takesX = reply.run.takes?.includes("x");
  while (reply.status !== "finished") {
    if (reply.status === "paused") await sleep(1000);
    const results = await Promise.all(reply.evaluations.map((point) => evaluate(point, takesX)));
    reply = await call(`${run}/tell`, { results, ask: { worker } });
  }
}

const { id } = await call("/runs", {
  name: "javascript",
  variables: ["a", "b"].map((name) => ({ name, lower: -5, upper: 5, start: 0 })),
  outputs: ["OBJ", "PB"],
  parameters: { max_bb_eval: 40 },
});
await Promise.all([1, 2, 3, 4].map((number) => work(`/runs/${id}`, `loop-${number}`)));

console.log("Best:", (await call(`/runs/${id}`)).best_feasible.f);
