/** The view that runs a pattern on a text. */

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";

import { Editor } from "../../components/Editor.js";
import { Caption } from "../../components/Field.js";
import { NO_MARKS } from "../../components/marks.js";
import { Notice, TextTooLong } from "../../components/Messages.js";
import { Source } from "../../components/Source.js";
import { Tabs } from "../../components/Tabs.js";
import { LONGEST_TEXT, type ViewProps } from "../../state/state.js";
import { counted } from "../../words.js";
import { type Job, useJob } from "../../work/useJob.js";
import { MatchList } from "./MatchList.js";
import { marksOf, spanOf } from "./matches.js";
import { Readings } from "./Readings.js";
import { Translation } from "./Translation.js";

function statusOf({ answer, isSlow }: Job<"findMatches">): string {
  if (isSlow) return "Still searching… Any edit starts afresh.";
  if (!answer) return "";
  if (answer.count === 0) return "No match";
  return (answer.isCut ? "The first " : "") + counted(answer.count, "match", "matches");
}

export function PatternView(props: ViewProps): VNode {
  const { state, update, menus } = props;
  const { pattern, syntax, flags, subject, panel } = state;
  const isTooLong = subject.length > LONGEST_TEXT;
  const canSearch = pattern !== "" && !isTooLong;
  const search = useJob("findMatches", canSearch ? [pattern, syntax, flags, subject] : null);
  // What an earlier pattern found is not shown for long, lest it pass for this one's.
  const matches = search.isSlow ? undefined : search.answer;
  const searched = search.args?.[3] ?? "";

  const [choice, setChoice] = useState<{ of: unknown; index: number }>();
  const selected = choice?.of === matches ? choice?.index : undefined;
  const marks = useMemo(
    () => (matches ? marksOf(matches, selected) : NO_MARKS),
    [matches, selected],
  );
  const reveal = useMemo(
    () => (matches && selected !== undefined ? spanOf(matches, selected, 0) : undefined),
    [matches, selected],
  );

  return (
    <>
      <Source
        id="pattern"
        label="Pattern"
        placeholder="Type a regular expression"
        menus={menus}
        value={pattern}
        syntax={syntax}
        flags={flags}
        onChange={(pattern) => update({ pattern })}
        onSyntax={(syntax) => update({ syntax })}
        onFlags={(flags) => update({ flags })}
        problem={search.isSlow ? undefined : search.problem}
        warnings={matches?.warnings}
      />
      <section class="field" aria-label="Text and its matches">
        <div class="field-head">
          <Caption for="subject">Text</Caption>
          <span id="status" class="status" role="status">
            {statusOf(search)}
          </span>
        </div>
        <Editor
          id="subject"
          label="Text"
          size="text"
          value={subject}
          placeholder="Paste a text to search"
          onChange={(subject) => update({ subject })}
          marks={!matches || searched === subject ? marks : undefined}
          reveal={reveal}
        />
        <div id="subject-messages" class="messages" aria-live="polite">
          {isTooLong && <TextTooLong text={subject} />}
          {matches?.hint && <Notice kind="note" text={matches.hint} />}
        </div>
      </section>
      <Tabs
        id="panel"
        label="Results"
        tabs={[
          ["matches", "Matches"],
          ["engines", "Other engines"],
          ["translate", "Translate"],
        ]}
        selected={panel}
        onSelect={(panel) => update({ panel })}
      />
      <div id="panel-panel" role="tabpanel" aria-labelledby={`panel-${panel}`} class="stack">
        {pattern === "" && <p class="quiet">Type a pattern above.</p>}
        {panel === "matches" && search.problem && (
          <p class="quiet">Mend the pattern to see its matches.</p>
        )}
        {panel === "matches" && matches && (
          <MatchList
            text={searched}
            matches={matches}
            selected={selected}
            onSelect={(index) => setChoice({ of: matches, index })}
          />
        )}
        {panel === "engines" && canSearch && <Readings {...props} />}
        {panel === "translate" && pattern !== "" && <Translation {...props} />}
      </div>
    </>
  );
}
