/** A row of tabs, whose panel is the element `${id}-panel`. The arrow keys move between them. */

import type { ComponentChildren, VNode } from "preact";

export function Tabs<Name extends string>(props: {
  id: string;
  label: string;
  tabs: (readonly [Name, ComponentChildren])[];
  selected: Name;
  onSelect: (name: Name) => void;
}): VNode {
  const names = props.tabs.map(([name]) => name);
  const select = (name: Name): void => {
    if (name !== props.selected) props.onSelect(name);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const place = names.indexOf(props.selected);
    const moves: Record<string, number> = {
      ArrowLeft: place - 1,
      ArrowRight: place + 1,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const name = move === undefined || event.altKey ? undefined : names.at(move % names.length);
    if (name === undefined) return;
    event.preventDefault();
    select(name);
    document.getElementById(`${props.id}-${name}`)?.focus();
  };
  return (
    <div
      role="tablist"
      aria-label={props.label}
      class={`tabs tabs-${props.id}`}
      onKeyDown={onKeyDown}
    >
      {props.tabs.map(([name, title]) => (
        <button
          key={name}
          id={`${props.id}-${name}`}
          type="button"
          role="tab"
          aria-selected={name === props.selected}
          aria-controls={`${props.id}-panel`}
          tabIndex={name === props.selected ? 0 : -1}
          onClick={() => select(name)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
