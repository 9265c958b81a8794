// Numbers and times, for people.

import { now, toNumber } from "../service/api.js";

const STEP_NAMES = { nelder_mead: "Nelder-Mead", gauss_newton: "Gauss-Newton" };

export function number(given, digits = 6) {
  const value = toNumber(given);
  if (Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7);
  if (Number.isInteger(value) && size < 1e10) return String(value);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

// With as many digits as tell it from the `others`, so that 4.9999999 does not pass for its bound.
export function numberApart(value, others, digits = 6) {
  const shown = number(value, digits);
  const isMistaken = others.some((other) => other !== value && number(other, digits) === shown);
  return isMistaken && digits < 17 ? numberApart(value, others, digits + 1) : shown;
}

export function count(value) {
  return value.toLocaleString("en");
}

export function counted(value, noun) {
  return `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
}

export function percent(share) {
  return share > 0 && share < 0.01 ? "<1%" : `${Math.round(share * 100)}%`;
}

export function duration(seconds) {
  if (seconds < 60) return `${Math.max(Math.floor(seconds), 0)} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  if (seconds < 172800) {
    return `${Math.floor(seconds / 3600)} h ${Math.floor((seconds % 3600) / 60)} min`;
  }
  return `${Math.floor(seconds / 86400)} days`;
}

export function secondsSince(time) {
  return (now() - Date.parse(time)) / 1000;
}

export function timeRunning({ elapsed, status, updated_at: time }) {
  return duration(elapsed + (status === "running" ? secondsSince(time) : 0));
}

export function ago(time) {
  const seconds = secondsSince(time);
  return seconds < 60 ? "just now" : `${duration(seconds)} ago`;
}

export function runName(run) {
  return run.name || `Run ${run.id.slice(0, 8)}`;
}

export function stepName(step) {
  const words = STEP_NAMES[step] ?? step.replaceAll("_", " ");
  return words[0].toUpperCase() + words.slice(1);
}

export function parameterValue(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return [value ?? []].flat(2).join(" ") || "none";
}
