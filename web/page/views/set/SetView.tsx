/** The view that lists the members of a class, or compares two. */

import type { VNode } from "preact";

import type { Members, Syntax } from "../../../package/src/types.js";
import { Notices } from "../../components/Messages.js";
import { Source } from "../../components/Source.js";
import { Tabs } from "../../components/Tabs.js";
import type { Part, ViewProps } from "../../state/state.js";
import { counted, formatted } from "../../words.js";
import { useJob } from "../../work/useJob.js";
import { Characters } from "./Characters.js";
import { Ranges } from "./Ranges.js";
import { Table } from "./Table.js";

const PARTS: [Part, string][] = [
  ["only_a", "Only in A"],
  ["only_b", "Only in B"],
  ["both", "In both"],
  ["a", "All of A"],
  ["b", "All of B"],
];

function sizeOf({ count, ranges, strings }: Members): string {
  const size = `${counted(count, "code point")} in ${counted(ranges.length, "range")}`;
  return strings.length ? `${size}, and ${counted(strings.length, "string")}` : size;
}

/** Returns the class as `emit` takes it, so that a table is headed by what was typed, where that is possible. */
function nativeSpelling(input: string, syntax: Syntax, flags: string): string | undefined {
  if (syntax !== "native" || flags) return undefined;
  // To `emit` a bare `lc` would be the lowercase mapping, and not the cased letters.
  if (/^\w[\w= -]*$/.test(input)) return `\\p{${input}}`;
  return /^[[\\]/.test(input) ? input : undefined;
}

export function SetView(props: ViewProps): VNode {
  const { state, update, menus } = props;
  const { a, aSyntax, aFlags, b, bSyntax, bFlags, show } = state;
  const jobA = useJob("evaluateSet", a ? [a, aSyntax, aFlags] : null);
  const jobB = useJob("evaluateSet", b ? [b, bSyntax, bFlags] : null);
  const comparing = useJob("compareSets", a && b ? [a, aSyntax, aFlags, b, bSyntax, bFlags] : null);
  const [inA, inB] = [jobA.answer?.members, jobB.answer?.members];
  const parts = comparing.answer && inA && inB && { ...comparing.answer, a: inA, b: inB };
  const part = parts ? state.part : inA ? "a" : "b";
  const members = parts ? parts[part] : (inA ?? inB);

  const typed = part === "a" ? jobA.args : part === "b" ? jobB.args : undefined;
  const spelling = typed && !members?.strings.length ? nativeSpelling(...typed) : undefined;
  const whose = a && b && !parts ? `Class ${part.toUpperCase()}: ` : "";
  const heading = members ? whose + sizeOf(members) : a || b ? "" : "Type a class above.";

  return (
    <>
      <div class="columns halves">
        <Source
          id="class-a"
          label="Class A"
          placeholder={String.raw`\p{L}, Greek, [\w--\d], RGI_Emoji…`}
          menus={menus}
          value={a}
          syntax={aSyntax}
          flags={aFlags}
          onChange={(a) => update({ a })}
          onSyntax={(aSyntax) => update({ aSyntax })}
          onFlags={(aFlags) => update({ aFlags })}
          problem={jobA.problem}
          warnings={jobA.answer?.warnings}
        />
        <Source
          id="class-b"
          label="Class B"
          placeholder="Another class, to compare"
          menus={menus}
          value={b}
          syntax={bSyntax}
          flags={bFlags}
          onChange={(b) => update({ b })}
          onSyntax={(bSyntax) => update({ bSyntax })}
          onFlags={(bFlags) => update({ bFlags })}
          problem={jobB.problem}
          warnings={jobB.answer?.warnings}
        />
      </div>
      <Notices
        kind="note"
        texts={[...new Set([jobA, jobB].flatMap((job) => job.answer?.notes ?? []))]}
      />
      {parts && (
        <div id="parts" class="parts" role="group" aria-label="Part to show">
          {PARTS.map(([name, title]) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === part}
              onClick={() => update({ part: name })}
            >
              {title} <strong>{formatted(parts[name].count + parts[name].strings.length)}</strong>
            </button>
          ))}
        </div>
      )}
      <h2 id="size" class="size" aria-live="polite">
        {jobA.isSlow || jobB.isSlow ? "Working it out…" : heading}
      </h2>
      {members && (
        <>
          <Tabs
            id="show"
            label="Show"
            tabs={[
              ["characters", "Characters"],
              ["ranges", "Ranges"],
              ["table", "Lookup table"],
            ]}
            selected={show}
            onSelect={(show) => update({ show })}
          />
          <div id="show-panel" role="tabpanel" aria-labelledby={`show-${show}`} class="stack">
            {members.count + (show === "characters" ? members.strings.length : 0) === 0 ? (
              <p class="quiet">There are no code points here.</p>
            ) : show === "characters" ? (
              <Characters {...props} members={members} />
            ) : show === "ranges" ? (
              <Ranges {...props} members={members} />
            ) : (
              <Table {...props} members={members} spelling={spelling} />
            )}
          </div>
        </>
      )}
    </>
  );
}
