/** The members of a set as a grid, beside the map of their blocks and the details of one. */

import type { VNode } from "preact";
import { useCallback, useEffect, useMemo, useState } from "preact/hooks";

import type { Members } from "../../../package/src/types.js";
import { Details, digitsOf, revealDetails, textOf } from "../../components/Details.js";
import { Glyph } from "../../components/Glyph.js";
import { type Loader, VirtualList } from "../../components/VirtualList.js";
import { indexes } from "../../indexes.js";
import type { ViewProps } from "../../state/state.js";
import { hex } from "../../words.js";
import type { ShownMember } from "../../work/jobs/set.js";
import { run } from "../../work/pool.js";
import { BlockMap } from "./BlockMap.js";
import { Numbering } from "./numbering.js";

const MAP_DELAY_MILLISECONDS = 120;

export function Characters({
  state,
  update,
  menus,
  members,
}: ViewProps & { members: Members }): VNode {
  const numbering = useMemo(() => new Numbering(members), [members]);
  const load = useCallback<Loader<ShownMember>>(
    (first, end, signal) =>
      run("showMembers", [indexes(first, end).map((index) => numbering.at(index))], signal),
    [numbering],
  );
  // The map takes longer to draw than the grid, so it follows once typing pauses.
  const [mapped, setMapped] = useState<Numbering>();
  useEffect(() => {
    const timer = setTimeout(() => setMapped(numbering), MAP_DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [numbering]);
  const select = (index: number): void => {
    const member = numbering.at(index);
    update({ member: typeof member === "number" ? hex(member) : digitsOf(member) });
  };
  const chosen = state.member && textOf(state.member);
  return (
    <div class="columns">
      <div class="stack">
        <div class="card flush">
          <VirtualList
            id="members"
            onClick={revealDetails}
            label="Members"
            count={numbering.length}
            rowHeight={60}
            cellWidth={54}
            load={load}
            selected={chosen ? numbering.indexOf(chosen) : undefined}
            onSelect={select}
          >
            {({ glyph, isPlaceholder, name, digits }) => (
              <div class="member" title={name} role="img" aria-label={name}>
                <Glyph text={glyph} isPlaceholder={isPlaceholder} />
                <small>{digits ?? "string"}</small>
              </div>
            )}
          </VirtualList>
        </div>
        {mapped && (
          <BlockMap
            blocks={menus.blocks}
            numbering={mapped}
            codePoint={chosen.codePointAt(0)}
            onSelect={(codePoint) => select(numbering.countBelow(codePoint))}
          />
        )}
      </div>
      <Details digits={state.member} onSelect={(member) => update({ member })} />
    </div>
  );
}
