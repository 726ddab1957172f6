/** Every property of one character, or the parts of a sequence. */

import type { ComponentChildren, VNode } from "preact";

import { hex } from "../words.js";
import { useJob } from "../work/useJob.js";
import { CopyButton } from "./CopyButton.js";
import { Glyph } from "./Glyph.js";
import { Notice } from "./Messages.js";

/** The most code points of a string that the details, and so a link, hold. */
const LONGEST_SEQUENCE = 64;
const HEAD_PIXELS = 100;

/** Writes a text as the `digits` that `Details` takes. */
export function digitsOf(text: string): string {
  const codePoints = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  return codePoints.slice(0, LONGEST_SEQUENCE).map(hex).join(" ");
}

export function textOf(digits: string): string {
  return String.fromCodePoint(...digits.split(" ").map((each) => parseInt(each, 16)));
}

/** Scrolls to the details if they begin off the screen, as they do where the page has one column. */
export function revealDetails(): void {
  const details = document.getElementById("details");
  if (details && details.getBoundingClientRect().top > innerHeight - HEAD_PIXELS) {
    details.scrollIntoView({ block: "start", behavior: "smooth" });
  }
}

export function Details(props: {
  /** The code points, in hexadecimal with spaces between. */
  digits: string;
  onSelect: (digits: string) => void;
  /** Further buttons. */
  children?: ComponentChildren;
}): VNode {
  const { answer, problem } = useJob("describe", props.digits ? [props.digits] : null);
  const buttons = (
    <div class="row">
      <CopyButton text={() => textOf(props.digits)} label="Copy the character" />
      {props.children}
    </div>
  );
  return (
    <section id="details" class="card details" aria-label="Details of the character">
      {problem && <Notice kind="error" text={problem.message} />}
      {!props.digits && <p class="quiet">Choose a character to see all its properties.</p>}
      {answer && "character" in answer && (
        <>
          <div class="details-head">
            <Glyph text={answer.character.glyph} isPlaceholder={answer.character.is_placeholder} />
            <div>
              <h2>{answer.character.name}</h2>
              <p>
                {`${answer.character.category} · ${answer.character.script}`.replaceAll("_", " ")}
              </p>
              <p class="quiet">
                {answer.character.notation} · UTF-8 {answer.character.utf8}
                {answer.character.looks_like && ` · looks like ${answer.character.looks_like}`}
              </p>
            </div>
          </div>
          {buttons}
          <div class="properties" tabIndex={0} role="group" aria-label="Properties">
            <dl>
              {answer.properties.map(([name, value]) => (
                <div key={name}>
                  <dt>{name.replaceAll("_", " ")}</dt>
                  <dd dir="ltr">{value}</dd>
                </div>
              ))}
            </dl>
          </div>
        </>
      )}
      {answer && "sequence" in answer && (
        <>
          <div class="details-head">
            <Glyph text={answer.sequence} />
            <h2>{answer.name ?? "A string"}</h2>
          </div>
          {buttons}
          {answer.parts.map((part) => (
            <button
              type="button"
              class="button part"
              onClick={() => props.onSelect(part.notation.slice("U+".length))}
            >
              <code>{part.notation}</code> {part.name}
            </button>
          ))}
        </>
      )}
    </section>
  );
}
