/** The labelled controls of a form. */

import type { ComponentChildren, VNode } from "preact";

/** A caption above an editor, which is not an element that `<label>` can name. */
export function Caption(props: { for: string; children: ComponentChildren }): VNode {
  return (
    <span class="caption" onClick={() => document.getElementById(props.for)?.focus()}>
      {props.children}
    </span>
  );
}

export function Select<Name extends string>(props: {
  id: string;
  label: string;
  choices: readonly { name: Name; title: string }[];
  value: Name;
  onChange: (value: Name) => void;
}): VNode {
  return (
    <span class="control">
      <label for={props.id}>{props.label}</label>
      <select
        id={props.id}
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value as Name)}
      >
        {props.choices.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
    </span>
  );
}

export function Input(props: {
  id: string;
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  size?: number;
}): VNode {
  return (
    <span class="control">
      <label for={props.id}>{props.label}</label>
      <input
        id={props.id}
        type="text"
        value={props.value}
        size={props.size}
        placeholder={props.placeholder}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    </span>
  );
}

export function Checkbox(props: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}
