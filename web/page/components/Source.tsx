/** The field for a pattern or a class, with its syntax, its flags, and what is wrong with it. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Syntax } from "../../package/src/types.js";
import type { Menus } from "../work/jobs/menus.js";
import type { Problem } from "../work/protocol.js";
import { Editor } from "./Editor.js";
import { Caption, Checkbox, Input, Select } from "./Field.js";
import type { MarkSource } from "./marks.js";
import { Notice, Notices } from "./Messages.js";

interface Props {
  id: string;
  label: string;
  placeholder: string;
  menus: Menus;
  value: string;
  syntax: Syntax;
  flags: string;
  onChange: (value: string) => void;
  onSyntax: (syntax: Syntax) => void;
  onFlags: (flags: string) => void;
  problem: Problem | undefined;
  warnings: Problem[] | undefined;
}

/** Adds or removes a flag. One that turns an option off, as `-w` does, must stay last. */
function toggled(flags: string, letters: string): string {
  if (flags.includes(letters)) return flags.replaceAll(letters, "");
  return letters.startsWith("-") ? flags + letters : flags.replace(/-|$/, `${letters}$&`);
}

export function Source(props: Props): VNode {
  const { id, value, flags, problem, warnings } = props;
  const marks = useMemo((): MarkSource => {
    const markOf = (kind: string) => (each: Problem | undefined) =>
      each?.span && each.input === value.toWellFormed() ? [{ ...each.span, class: kind }] : [];
    const all = [...markOf("fault")(problem), ...(warnings ?? []).flatMap(markOf("doubt"))];
    return () => all;
  }, [problem, warnings, value]);
  const offered = props.menus.syntaxes.find(({ name }) => name === props.syntax)?.flags ?? [];
  const pointAt = problem?.span?.start;

  return (
    <section class="field" aria-label={`${props.label} and its options`}>
      <div class="field-head">
        <Caption for={id}>{props.label}</Caption>
        <Select
          id={`${id}-syntax`}
          label="Syntax"
          choices={props.menus.syntaxes}
          value={props.syntax}
          onChange={props.onSyntax}
        />
        <span class="flags">
          <Input id={`${id}-flags`} label="Flags" value={flags} size={4} onChange={props.onFlags} />
          <button
            type="button"
            popovertarget={`${id}-flag-list`}
            aria-label={`Choose the flags of ${props.label}`}
          >
            ▾
          </button>
        </span>
        <div id={`${id}-flag-list`} popover="auto" class="flag-list">
          {offered.length === 0 && "This syntax has no flags."}
          {offered.map(([letters, meaning]) => (
            <Checkbox
              key={letters}
              checked={flags.includes(letters)}
              onChange={() => props.onFlags(toggled(flags, letters))}
            >
              <code>{letters}</code> {meaning}
            </Checkbox>
          ))}
        </div>
      </div>
      <Editor
        id={id}
        label={props.label}
        size="line"
        value={value}
        placeholder={props.placeholder}
        onChange={props.onChange}
        marks={marks}
        pointAt={pointAt}
      />
      <div
        id={`${id}-messages`}
        class={pointAt === undefined ? "messages" : "messages pointing"}
        aria-live="polite"
      >
        {problem && <Notice kind="error" text={problem.message} />}
        <Notices kind="warning" texts={warnings?.map(({ message }) => message) ?? []} />
      </div>
    </section>
  );
}
