/** Writes the state after the `#` of an address, and reads it back. A link holds the view that is showing. */

import type { Menus } from "../work/jobs/menus.js";
import { DEFAULTS, EMPTY, EXAMPLE, type State, type View } from "./state.js";

/** Half of what Firefox takes as an address, and a quarter of what Chromium does. */
export const LONGEST_LINK = 500_000;

const CODE_POINTS = /^(?:(?:10|[0-9A-F]?)[0-9A-F]{4}(?: (?!$)|$)){0,64}$/;

export interface Link {
  hash: string;
  /** Whether a field was left out to keep within `LONGEST_LINK`. */
  isCut: boolean;
}

export function toLink(state: State): Link {
  const keys = Object.keys(DEFAULTS[state.view]) as (keyof State)[];
  const pairs = keys
    .filter((key) => state[key] !== EMPTY[key])
    .map((key) => `${key}=${encodeURIComponent(String(state[key]).toWellFormed())}`);
  const hashOf = (): string => [`#${state.view}`, ...pairs].join("&");
  const count = pairs.length;
  while (hashOf().length > LONGEST_LINK) {
    const lengths = pairs.map((pair) => pair.length);
    pairs.splice(lengths.indexOf(Math.max(...lengths)), 1);
  }
  return { hash: hashOf(), isCut: pairs.length < count };
}

/** Reads a link. The views that it does not hold are taken from `others`. */
export function fromLink(
  hash: string,
  others: State,
  menus: Menus,
): { state: State; malformed?: string } {
  if (hash === "") return { state: EXAMPLE };
  const refuse = (malformed: string) => ({ state: EMPTY, malformed });
  const [view = "", ...pairs] = hash.slice(1).split("&");
  if (!Object.hasOwn(DEFAULTS, view)) return refuse("it names no view of this page");
  const fields: Record<string, string | boolean> = { ...DEFAULTS[view as View] };
  for (const pair of pairs) {
    const [, key = "", encoded = ""] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    if (!Object.hasOwn(fields, key)) return refuse(`it has a field that the ${view} view lacks`);
    let value;
    try {
      value = decodeURIComponent(encoded);
    } catch {
      return refuse(`its field “${key}” has a broken % escape`);
    }
    if (!isValid(key as keyof State, value, menus)) {
      return refuse(`its field “${key}” has a value that the page does not know`);
    }
    fields[key] = typeof fields[key] === "boolean" ? value === "true" : value;
  }
  return { state: { ...others, ...fields, view: view as View } };
}

function isValid(key: keyof State, value: string, menus: Menus): boolean {
  const isAmong = (choices: { name: string }[]): boolean => choices.some((it) => it.name === value);
  switch (key) {
    case "syntax":
    case "aSyntax":
    case "bSyntax":
      return isAmong(menus.syntaxes);
    case "target":
      return isAmong(menus.targets);
    case "language":
      return isAmong(menus.languages);
    case "panel":
      return ["matches", "engines", "translate"].includes(value);
    case "part":
      return ["a", "b", "only_a", "only_b", "both"].includes(value);
    case "show":
      return ["characters", "ranges", "table"].includes(value);
    case "optimize":
      return ["speed", "size"].includes(value);
    case "character":
    case "member":
      return CODE_POINTS.test(value);
    default:
      return typeof EMPTY[key] === "string" || ["true", "false"].includes(value);
  }
}
