/** Errors, warnings and notes. */

import type { VNode } from "preact";

import { LONGEST_TEXT } from "../state/state.js";
import { formatted } from "../words.js";

const MOST_SHOWN = 10;

/** Shows a message of the library, in which backticks surround code. */
export function Prose({ text }: { text: string }): VNode {
  // A message that begins with a name such as `pcre2` or `js` keeps its spelling.
  const sentence = text.replace(/^(?!js|go|cpp|xsd)[a-z](?=[a-z]* )/, (first) =>
    first.toUpperCase(),
  );
  const parts = sentence.split(/`([^`]+)`/);
  return <>{parts.map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>;
}

export function Notice(props: { kind: "error" | "warning" | "note"; text: string }): VNode {
  return (
    <p class={`notice ${props.kind}`}>
      <strong>{{ error: "Error", warning: "Warning", note: "Note" }[props.kind]}</strong>{" "}
      <Prose text={props.text} />
    </p>
  );
}

export function Notices(props: { kind: "warning" | "note"; texts: string[] }): VNode {
  const more = props.texts.length - MOST_SHOWN;
  return (
    <>
      {props.texts.slice(0, MOST_SHOWN).map((text) => (
        <Notice kind={props.kind} text={text} />
      ))}
      {more > 0 && <Notice kind={props.kind} text={`and ${formatted(more)} more`} />}
    </>
  );
}

export function TextTooLong({ text }: { text: string }): VNode {
  const message =
    `the text has ${formatted(text.length)} UTF-16 code units, and this page takes at most ` +
    `${formatted(LONGEST_TEXT)}; shorten it, or use the \`ucd\` command`;
  return <Notice kind="error" text={message} />;
}
