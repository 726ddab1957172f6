/** The view that takes a text apart. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import { Details, textOf } from "../../components/Details.js";
import { Editor } from "../../components/Editor.js";
import { Caption, Checkbox } from "../../components/Field.js";
import { type MarkSource, NO_MARKS } from "../../components/marks.js";
import { Notice, TextTooLong } from "../../components/Messages.js";
import { firstWhere } from "../../indexes.js";
import { LONGEST_TEXT, type ViewProps } from "../../state/state.js";
import { counted, formatted } from "../../words.js";
import type { Inspection } from "../../work/jobs/text.js";
import { useJob } from "../../work/useJob.js";
import { CodePoints } from "./CodePoints.js";
import { Forms } from "./Forms.js";
import { NameSearch } from "./NameSearch.js";

function marksOf(inspection: Inspection): MarkSource {
  const startOf = (index: number | undefined): number => inspection.starts[index ?? 0] ?? 0;
  return (from, to) =>
    (["invisible", "lookalike"] as const).flatMap((kind) => {
      const all = inspection[kind];
      const [first, end] = [from, to].map((at) =>
        firstWhere(all.length, (it) => startOf(all[it]) >= at),
      );
      return Array.from(all.subarray(first, end), (index) => ({
        start: startOf(index),
        end: startOf(index + 1),
        class: kind,
        title: kind === "invisible" ? "Invisible" : "Looks like ASCII, but is not",
      }));
    });
}

export function TextView({ state, update }: ViewProps): VNode {
  const { text, character, onlySuspects } = state;
  const isTooLong = text.length > LONGEST_TEXT;
  const job = useJob("inspectText", text && !isTooLong ? [text] : null);
  const [inspection, inspected = ""] = [job.answer, job.args?.[0]];
  const marks = useMemo(() => (inspection ? marksOf(inspection) : NO_MARKS), [inspection]);
  const select = (character: string): void => update({ character });

  return (
    <div class="columns">
      <div class="stack">
        <section class="field" aria-label="Text and its size">
          <div class="field-head">
            <Caption for="text">Text</Caption>
            <span class="status" role="status">
              {job.isSlow && "Reading…"}
            </span>
          </div>
          <Editor
            id="text"
            label="Text"
            size="line"
            value={text}
            placeholder="Paste a text"
            onChange={(text) => update({ text })}
            marks={job.isCurrent ? marks : undefined}
          />
          <div id="text-messages" class="messages" aria-live="polite">
            {isTooLong && <TextTooLong text={text} />}
            {job.problem && <Notice kind="error" text={job.problem.message} />}
            {!text.isWellFormed() && (
              <Notice kind="note" text="the text has a lone surrogate, which is read as U+FFFD" />
            )}
          </div>
        </section>
        {inspection && (
          <>
            <Totals inspection={inspection} units={inspected.length} />
            {(onlySuspects || inspection.invisible.length + inspection.lookalike.length > 0) && (
              <div id="suspects" class="row">
                <span class="tag invisible">
                  {formatted(inspection.invisible.length)} invisible
                </span>
                <span class="tag lookalike">
                  {counted(inspection.lookalike.length, "lookalike")} of ASCII
                </span>
                <Checkbox
                  checked={onlySuspects}
                  onChange={(onlySuspects) => update({ onlySuspects })}
                >
                  List only these
                </Checkbox>
              </div>
            )}
            <CodePoints
              text={inspected}
              inspection={inspection}
              filter={onlySuspects ? "suspects" : "all"}
              onSelect={select}
            />
            <Forms text={inspected} />
          </>
        )}
      </div>
      <div class="stack">
        <NameSearch words={state.find} onChange={(find) => update({ find })} onSelect={select} />
        <Details digits={character} onSelect={select}>
          <button
            type="button"
            class="button"
            onClick={() => update({ text: text + textOf(character) })}
          >
            Add to the text
          </button>
        </Details>
      </div>
    </div>
  );
}

function Totals({ inspection, units }: { inspection: Inspection; units: number }): VNode {
  const totals = [
    ["Clusters", inspection.clusters.length - 1],
    ["Code points", inspection.starts.length - 1],
    ["UTF-16 units", units],
    ["UTF-8 bytes", inspection.bytes],
    ["Columns", inspection.width],
  ] as const;
  return (
    <dl id="totals" class="totals">
      {totals.map(([name, total]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{formatted(total)}</dd>
        </div>
      ))}
    </dl>
  );
}
