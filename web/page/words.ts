/** Numbers as the page writes them. */

const NUMBERS = new Intl.NumberFormat("en");

export function formatted(number: number): string {
  return NUMBERS.format(number);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatted(count)} ${count === 1 ? noun : plural}`;
}

/** Writes a code point with at least four digits, as in `00E9`. */
export function hex(codePoint: number): string {
  return codePoint.toString(16).toUpperCase().padStart(4, "0");
}
