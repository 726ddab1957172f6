/**
 * Keeps the state in the browser's history, so that a link shares it, a reload keeps it and Back works.
 *
 * An entry holds the state twice. Its address has the view that is showing, for sharing. Its `history.state`
 * has all three views, at any length, and wins where both exist. Each change makes a new entry, except that
 * a run of edits to one field shares one.
 */

import { useEffect, useMemo, useState } from "preact/hooks";

import type { Menus } from "../work/jobs/menus.js";
import { fromLink, toLink } from "./link.js";
import { EXAMPLE, type State } from "./state.js";

/** Browsers refuse more than 100 changes of address in ten seconds, so after a burst the rest are spaced. */
const BURST = { writes: 30, milliseconds: 10_000 };
const SPACING_MILLISECONDS = 150;
/** An address of fewer characters takes no time to write that a person would notice. */
const SHORT_ADDRESS = 20_000;
/** A pause of this length ends a run of edits. */
const PAUSE_MILLISECONDS = 2000;
/** The fields that change with each key. The others change by a choice, which Back should undo alone. */
const EDITED = new Set<string>([
  "pattern",
  "flags",
  "subject",
  "texts",
  "text",
  "find",
  "character",
  "a",
  "aFlags",
  "b",
  "bFlags",
  "member",
  "name",
] satisfies (keyof State)[]);

interface Snapshot {
  state: State;
  /** What is wrong with the link that the page was opened by. */
  malformed?: string;
  /** Whether the address lacks a part of the state. */
  isTooLong: boolean;
}

class Address {
  snapshot: Snapshot;
  onChange: () => void = () => undefined;
  readonly #menus: Menus;
  /** How the state is yet to be written, if it is. */
  #pending: "pushState" | "replaceState" | undefined;
  #writeTimes: number[] = [];
  #timer: number | undefined;
  #lastEdit = { fields: "", time: 0 };

  constructor(menus: Menus) {
    this.#menus = menus;
    this.snapshot = this.#read(EXAMPLE);
  }

  #read(others: State): Snapshot {
    const kept = history.state as Partial<State> | null;
    const read = kept
      ? { state: { ...EXAMPLE, ...kept } }
      : fromLink(location.hash, others, this.#menus);
    return { ...read, isTooLong: toLink(read.state).isCut };
  }

  readonly update = (changes: Partial<State>): void => {
    const [fields, time] = [Object.keys(changes).join(), performance.now()];
    const last = this.#lastEdit;
    const continues =
      EDITED.has(fields) && fields === last.fields && time - last.time < PAUSE_MILLISECONDS;
    this.#lastEdit = { fields, time };
    if (!continues) this.write();
    this.#pending ??= continues ? "replaceState" : "pushState";
    this.snapshot = {
      state: { ...this.snapshot.state, ...changes },
      isTooLong: this.snapshot.isTooLong,
    };
    const isBurst = time - (this.#writeTimes.at(-BURST.writes) ?? -Infinity) < BURST.milliseconds;
    // A timer may not fire before a reload. Only a long address waits, so that the search starts first.
    if (!isBurst && location.hash.length < SHORT_ADDRESS && !this.snapshot.isTooLong) this.write();
    else this.#timer ??= window.setTimeout(this.write, isBurst ? SPACING_MILLISECONDS : 0);
    this.onChange();
  };

  readonly write = (): void => {
    const method = this.#cancelWrite();
    if (!method) return;
    const { state } = this.snapshot;
    const { hash, isCut } = toLink(state);
    history[method](state, "", hash);
    this.#writeTimes = [...this.#writeTimes.slice(-BURST.writes), performance.now()];
    if (isCut !== this.snapshot.isTooLong) {
      this.snapshot = { state, isTooLong: isCut };
      this.onChange();
    }
  };

  readonly onNavigation = (): void => {
    this.#cancelWrite();
    this.#lastEdit = { fields: "", time: 0 };
    this.snapshot = this.#read(this.snapshot.state);
    this.onChange();
  };

  #cancelWrite(): "pushState" | "replaceState" | undefined {
    const method = this.#pending;
    window.clearTimeout(this.#timer);
    this.#timer = this.#pending = undefined;
    return method;
  }
}

export function useAddress(menus: Menus): Snapshot & {
  update: (changes: Partial<State>) => void;
  link: () => string;
} {
  const address = useMemo(() => new Address(menus), [menus]);
  const [, setSnapshot] = useState(address.snapshot);
  address.onChange = () => setSnapshot(address.snapshot);
  useEffect(() => {
    const stop = new AbortController();
    addEventListener("popstate", address.onNavigation, { signal: stop.signal });
    // A person who leaves for the browser's own controls is about to reload, go back or copy the address.
    addEventListener("blur", address.write, { signal: stop.signal });
    return () => stop.abort();
  }, [address]);
  const link = (): string => new URL(toLink(address.snapshot.state).hash, location.href).href;
  return { ...address.snapshot, update: address.update, link };
}
