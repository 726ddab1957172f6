/** The pattern written for another engine. */

import type { VNode } from "preact";

import { CopyButton } from "../../components/CopyButton.js";
import { Editor } from "../../components/Editor.js";
import { Caption, Checkbox, Input, Select } from "../../components/Field.js";
import { Notice, Notices } from "../../components/Messages.js";
import type { ViewProps } from "../../state/state.js";
import type { Problem } from "../../work/protocol.js";
import { useJob } from "../../work/useJob.js";

const QUOTED_UNITS = 40;

/** Adds to a message the part of the pattern that it is about, unless that has characters which need care. */
function withPlace({ message, input, span }: Problem): string {
  if (!span || input === null) return message;
  const part = input.slice(span.start, span.end);
  const isPlain = part.length <= QUOTED_UNITS && /^[ -_a-~]+$/.test(part);
  return `${message} (at ${isPlain ? `\`${part}\`, ` : ""}offset ${span.start})`;
}

export function Translation({ state, update, menus }: ViewProps): VNode {
  const { pattern, syntax, flags, target, whole, expand, keepNames, texts } = state;
  const job = useJob("translate", [
    pattern,
    syntax,
    flags,
    target,
    whole,
    expand,
    keepNames,
    texts,
  ]);
  const [answer, problem] = job.isSlow ? [] : [job.answer, job.problem];
  return (
    <div class="columns options-first">
      <div class="card stack">
        <Select
          id="target"
          label="Translate for"
          choices={menus.targets}
          value={target}
          onChange={(target) => update({ target })}
        />
        <Checkbox checked={whole} onChange={(whole) => update({ whole })}>
          Match only the whole text <code>--whole</code>
        </Checkbox>
        <Checkbox checked={expand} onChange={(expand) => update({ expand })}>
          Spell classes as code points <code>--expand</code>
        </Checkbox>
        <Checkbox checked={keepNames} onChange={(keepNames) => update({ keepNames })}>
          Keep group names <code>--keep-names</code>
        </Checkbox>
        <Input
          id="texts"
          label="Texts hold only (--texts)"
          value={texts}
          size={10}
          placeholder="any class"
          onChange={(texts) => update({ texts })}
        />
      </div>
      <div id="translation" class="stack">
        {job.isSlow && <p class="quiet">Translating…</p>}
        {answer && (
          <Output id="literal" label={`${answer.language} string`} text={answer.literal} />
        )}
        {answer && <Output id="translated" label="Bare pattern" text={answer.pattern} />}
        <div class="messages" aria-live="polite">
          {problem && <Notice kind="error" text={withPlace(problem)} />}
          <Notices kind="warning" texts={answer?.warnings.map(withPlace) ?? []} />
          <Notices kind="note" texts={answer?.notes ?? []} />
          {answer?.warnings.length === 0 && (
            <p class="notice success">
              <strong>Exact</strong> It matches just what your pattern does.
            </p>
          )}
        </div>
      </div>
    </div>
  );
}

function Output({ id, label, text }: { id: string; label: string; text: string }): VNode {
  return (
    <div class="field">
      <div class="field-head">
        <Caption for={id}>{label}</Caption>
        <CopyButton text={() => text} label={`Copy the ${label}`} />
      </div>
      <Editor id={id} label={label} size="line" value={text} />
    </div>
  );
}
