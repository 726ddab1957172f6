/** Where the members of a set lie: a square for each block of Unicode, filled by its share of members. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import { Select } from "../../components/Field.js";
import { counted, formatted, hex } from "../../words.js";
import type { Block } from "../../work/jobs/menus.js";
import type { Numbering } from "./numbering.js";

const PLANE_SIZE = 0x10000;
/** A block with any member is filled at least this far, so that one member among thousands shows. */
const LEAST_FILL = 0.25;
const ROWS = [
  { title: "Plane 0: basic", planes: [0, 0] },
  { title: "Plane 1: supplementary", planes: [1, 1] },
  { title: "Planes 2 to 16", planes: [2, 16] },
] as const;

interface Props {
  blocks: Block[];
  numbering: Numbering;
  /** The chosen character, whose block is picked out. */
  codePoint: number | undefined;
  /** Receives the first code point of a block. */
  onSelect: (codePoint: number) => void;
}

export function BlockMap({ blocks, numbering, codePoint = -1, onSelect }: Props): VNode {
  const all = useMemo(
    () =>
      blocks.map((block) => {
        const before = numbering.countBelow(block.first);
        const [count, size] = [
          numbering.countBelow(block.last + 1) - before,
          block.last - block.first + 1,
        ];
        const title = `${block.name}: ${formatted(count)} of ${formatted(size)}`;
        return { ...block, count, title, fill: count && Math.max(LEAST_FILL, count / size) };
      }),
    [blocks, numbering],
  );
  const occupied = all.filter(({ count }) => count > 0);
  const current = occupied.find(({ first, last }) => first <= codePoint && codePoint <= last);
  const goTo = (name: string): void => {
    const block = occupied.find((block) => block.name === name);
    if (block) onSelect(block.first);
  };
  return (
    <section id="blocks" class="card stack" aria-label="Blocks">
      <div class="field-head">
        <h2>
          In {counted(occupied.length, "block")} of {blocks.length}
        </h2>
        <Select
          id="block"
          label="Go to"
          choices={[{ name: "", title: "a block…" }, ...occupied]}
          value={current?.name ?? ""}
          onChange={goTo}
        />
      </div>
      {/* The menu above offers the same to a keyboard or a screen reader. */}
      {ROWS.map(({ title, planes: [low, high] }) => (
        <div key={title} aria-hidden="true">
          <small class="quiet">{title}</small>
          <div class="block-map">
            {all
              .filter(({ first }) => first >= low * PLANE_SIZE && first < (high + 1) * PLANE_SIZE)
              .map((block) => (
                <span
                  key={block.name}
                  class={
                    block === current ? "occupied current" : block.count ? "occupied" : undefined
                  }
                  style={{ "--fill": `${100 * block.fill}%` }}
                  title={`${block.title} (U+${hex(block.first)}..U+${hex(block.last)})`}
                  onClick={() => goTo(block.name)}
                />
              ))}
          </div>
        </div>
      ))}
    </section>
  );
}
