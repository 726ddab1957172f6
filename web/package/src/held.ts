/**
 * Keeps compiled patterns in the wasm module, without anyone freeing them by hand.
 *
 * The garbage collector cannot see the module's memory, and reports dead objects only between tasks. A loop
 * that compiles a million patterns would fill the module before it heard of one. So what the module holds is
 * only a cache: past a budget the oldest entries are freed, and an owner that is still alive compiles its
 * pattern again when it is next used.
 */

import { heldBytes } from "../wasm/ucd_wasm.js";

const BUDGET_BYTES = 256 * 2 ** 20;

interface Freeable {
  free(): void;
}

/** The place of one value. It does not refer to its owner, which can thus be collected. */
interface Slot<T extends Freeable = Freeable> {
  value: T | undefined;
}

/** The slots that have a value, the oldest first. */
const filled = new Set<Slot>();
const owners = new FinalizationRegistry<Slot>(empty);

function empty(slot: Slot): void {
  slot.value?.free();
  slot.value = undefined;
  filled.delete(slot);
}

function makeRoom(): void {
  if (heldBytes() <= BUDGET_BYTES) return;
  for (const slot of filled) {
    empty(slot);
    if (heldBytes() <= BUDGET_BYTES / 2) return;
  }
}

/** A value in the module, which is made again if it has been freed. */
export class Held<T extends Freeable> {
  readonly #slot: Slot<T> = { value: undefined };
  readonly #make: () => T;

  constructor(make: () => T) {
    this.#make = make;
    owners.register(this, this.#slot);
  }

  /** Returns the value, which stays valid until the next `get` of any `Held`. */
  get(): T {
    if (!this.#slot.value) {
      makeRoom();
      this.#slot.value = this.#make();
      filled.add(this.#slot);
    }
    return this.#slot.value;
  }
}

/** Runs `use` on a value of the module, and frees the value at once. */
export function briefly<T extends Freeable, R>(value: T, use: (value: T) => R): R {
  try {
    return use(value);
  } finally {
    value.free();
  }
}
