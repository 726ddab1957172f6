import type { VNode } from "preact";

/** A character, or the abbreviation that stands for one with no glyph, isolated from the text round it. */
export function Glyph(props: { text: string; isPlaceholder?: boolean }): VNode {
  const abbreviation = props.isPlaceholder ? /^<(.*)>$/.exec(props.text)?.[1] : undefined;
  if (abbreviation === undefined) return <bdi class="glyph">{props.text}</bdi>;
  return (
    <span class="glyph">
      <span class="placeholder">{abbreviation || "\u00A0"}</span>
    </span>
  );
}
