/** The ranges of a set, with the names of their ends. */

import type { VNode } from "preact";
import { useCallback } from "preact/hooks";

import type { Members } from "../../../package/src/types.js";
import { CopyButton } from "../../components/CopyButton.js";
import { Details, revealDetails } from "../../components/Details.js";
import { type Loader, VirtualList } from "../../components/VirtualList.js";
import type { ViewProps } from "../../state/state.js";
import { formatted, hex } from "../../words.js";
import { run } from "../../work/pool.js";

type Range = Members["ranges"][number];

function notationOf([first, last]: Range): string {
  return first === last ? `U+${hex(first)}` : `U+${hex(first)}..U+${hex(last)}`;
}

export function Ranges({
  state,
  update,
  members: { ranges },
}: ViewProps & { members: Members }): VNode {
  const load = useCallback<Loader<{ range: Range; names: string }>>(
    async (first, end, signal) => {
      const wanted = ranges.slice(first, end);
      const outcome = await run("showMembers", [wanted.flat()], signal);
      if ("problem" in outcome) return outcome;
      const namesOf = (place: number): string =>
        [...new Set(outcome.answer.slice(2 * place, 2 * place + 2).map(({ name }) => name))].join(
          " … ",
        );
      return { answer: wanted.map((range, place) => ({ range, names: namesOf(place) })) };
    },
    [ranges],
  );
  const chosen = parseInt(state.member, 16);
  const selected = ranges.findIndex(([first, last]) => first <= chosen && chosen <= last);
  return (
    <div class="columns">
      <div class="stack">
        <div class="card flush">
          <VirtualList
            id="ranges"
            onClick={revealDetails}
            label="Ranges"
            count={ranges.length}
            rowHeight={44}
            load={load}
            selected={selected < 0 ? undefined : selected}
            onSelect={(index) => update({ member: hex(ranges[index]?.[0] ?? 0) })}
          >
            {({ range, names }) => (
              <div class="range">
                <code>{notationOf(range)}</code>
                <span class="number">{formatted(range[1] - range[0] + 1)}</span>
                <span class="quiet" title={names}>
                  {names}
                </span>
              </div>
            )}
          </VirtualList>
        </div>
        <div class="row">
          <CopyButton text={() => ranges.map(notationOf).join("\n")}>
            Copy all the ranges
          </CopyButton>
        </div>
      </div>
      <Details digits={state.member} onSelect={(member) => update({ member })} />
    </div>
  );
}
