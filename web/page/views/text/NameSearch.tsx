/** Finds characters by the words of their names. */

import type { VNode } from "preact";
import { useCallback, useState } from "preact/hooks";

import { digitsOf, revealDetails } from "../../components/Details.js";
import { Input } from "../../components/Field.js";
import { Glyph } from "../../components/Glyph.js";
import { Notice } from "../../components/Messages.js";
import { VirtualList } from "../../components/VirtualList.js";
import { counted, formatted } from "../../words.js";
import { useJob } from "../../work/useJob.js";

export function NameSearch(props: {
  words: string;
  onChange: (words: string) => void;
  onSelect: (digits: string) => void;
}): VNode {
  const { answer, problem } = useJob("searchNames", props.words.trim() ? [props.words] : null);
  const hits = answer?.hits ?? [];
  const load = useCallback(
    (first: number, end: number) => Promise.resolve({ answer: hits.slice(first, end) }),
    [answer],
  );
  const [choice, setChoice] = useState<{ of: unknown; index: number }>();
  const select = (index: number): void => {
    setChoice({ of: answer, index });
    props.onSelect(digitsOf(hits[index]?.text ?? ""));
  };
  const advice = problem
    ? "type words of a name here, and paste a character into the text"
    : answer?.advice;
  return (
    <section class="field name-search" aria-label="Search by name">
      <Input
        id="find"
        label="Find a character by name"
        value={props.words}
        placeholder="left arrow, flag norway, zwj…"
        onChange={props.onChange}
      />
      <div id="find-messages" class="messages" aria-live="polite">
        {advice && <Notice kind="note" text={advice} />}
        {hits.length > 0 && (
          <p class="quiet">
            {answer?.isCut
              ? `The best ${formatted(hits.length)}; more words narrow them down`
              : counted(hits.length, "result")}
          </p>
        )}
      </div>
      {hits.length > 0 && (
        <div class="card flush">
          <VirtualList
            id="hits"
            onClick={revealDetails}
            label="Characters found"
            count={hits.length}
            rowHeight={40}
            load={load}
            selected={choice?.of === answer ? choice?.index : undefined}
            onSelect={select}
          >
            {(hit) => (
              <div class="hit">
                <Glyph text={hit.shown} isPlaceholder />
                <span title={hit.name}>{hit.name}</span>
              </div>
            )}
          </VirtualList>
        </div>
      )}
    </section>
  );
}
