import type { ErrorKind, Span } from "./types.js";

/**
 * The error for a question that has no answer, such as a malformed pattern.
 *
 * @example
 * try {
 *   new Regex("a(b");
 * } catch (error) {
 *   if (error instanceof UcdError) error.span; // { start: 1, end: 2 }
 * }
 */
export class UcdError extends Error {
  override readonly name = "UcdError";

  constructor(
    message: string,
    /** What kind of error it is. Unlike the wording of the message, this is stable. */
    readonly kind: ErrorKind,
    /** The pattern, class, name or replacement that is at fault, if one is. */
    readonly input: string | null,
    /** The part of `input` that is at fault, if one is. */
    readonly span: Span | null,
  ) {
    super(message);
  }
}
