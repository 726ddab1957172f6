/** Each match with its place and its groups. */

import type { VNode } from "preact";
import { useCallback, useMemo } from "preact/hooks";

import { Notice } from "../../components/Messages.js";
import { type Loader, VirtualList } from "../../components/VirtualList.js";
import { indexes } from "../../indexes.js";
import { counted, formatted } from "../../words.js";
import { run } from "../../work/pool.js";
import { useJob } from "../../work/useJob.js";
import { type Found, groupClass, spanOf } from "./matches.js";

const CHARACTERS_IN_ROW = 60;
const CHARACTERS_IN_TABLE = 500;
const GROUPS_IN_ROW = 8;
const GROUPS_IN_TABLE = 1000;

interface Props {
  text: string;
  matches: Found;
  selected: number | undefined;
  onSelect: (index: number) => void;
}

/** Returns the start of the text of a match and of its first groups, with `null` for one that is unset. */
function textsOf({ text, matches }: Props, index: number, groups: number): (string | null)[] {
  return indexes(0, Math.min(matches.groupNames.length, groups) + 1).map((group) => {
    const span = spanOf(matches, index, group);
    const end = span && Math.min(span.end, span.start + 2 * CHARACTERS_IN_TABLE + 1);
    return span ? text.slice(span.start, end) : null;
  });
}

function placeOf(matches: Found, index: number, group: number): string {
  const span = spanOf(matches, index, group);
  return span ? `${span.start}–${span.end}` : "";
}

function Captured({ text, group }: { text: string | null; group: number }): VNode {
  if (!text) return <i class="quiet">{text === null ? "unset" : "empty"}</i>;
  return <bdi class={`captured ${group ? groupClass(group) : "match match-0"}`}>{text}</bdi>;
}

export function MatchList(props: Props): VNode {
  const { text, matches } = props;
  const load = useCallback<Loader<(string | null)[]>>(
    (first, end, signal) => {
      const rows = indexes(first, end).map((index) => textsOf(props, index, GROUPS_IN_ROW));
      return run("showTexts", [rows, CHARACTERS_IN_ROW], signal);
    },
    [text, matches],
  );
  if (matches.count === 0) return <p class="quiet">The pattern matches nowhere in this text.</p>;
  const limit = `the page keeps ${counted(matches.count, "match", "matches")} of this pattern, and there are more`;
  return (
    <>
      {matches.isCut && <Notice kind="warning" text={limit} />}
      <div class="columns">
        <div class="card flush">
          <VirtualList
            id="matches"
            label="Matches"
            count={matches.count}
            rowHeight={36}
            load={load}
            selected={props.selected}
            onSelect={props.onSelect}
          >
            {(texts, index) => (
              <div class="match-row">
                <span class="quiet number">{formatted(index + 1)}</span>
                {texts.map((text, group) => (
                  <span>
                    {group > 0 && (
                      <small class="quiet">{matches.groupNames[group - 1] ?? group} </small>
                    )}
                    <Captured text={text} group={group} />
                  </span>
                ))}
              </div>
            )}
          </VirtualList>
        </div>
        <Groups {...props} />
      </div>
    </>
  );
}

/** Every group of the chosen match, or else of the first. */
function Groups(props: Props): VNode {
  const { text, matches, selected: index = 0 } = props;
  const rows = useMemo(() => [textsOf(props, index, GROUPS_IN_TABLE)], [text, matches, index]);
  const texts = useJob("showTexts", [rows, CHARACTERS_IN_TABLE]).answer?.[0] ?? [];
  return (
    <div
      id="groups"
      class="card groups"
      tabIndex={0}
      role="group"
      aria-label="Groups of the chosen match"
    >
      <table>
        <thead>
          <tr>
            <th scope="col">Match {formatted(index + 1)}</th>
            <th scope="col">Text</th>
            <th scope="col" title="In UTF-16 code units, as JavaScript counts">
              Offsets
            </th>
          </tr>
        </thead>
        <tbody>
          {texts.slice(0, matches.groupNames.length + 1).map((text, group) => (
            <tr>
              <th scope="row">
                {group ? `Group ${group}` : "Whole"}{" "}
                <bdi class="quiet">{matches.groupNames[group - 1]}</bdi>
              </th>
              <td>
                <Captured text={text} group={group} />
              </td>
              <td class="quiet">{placeOf(matches, index, group)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {matches.groupNames.length > GROUPS_IN_TABLE && (
        <p class="quiet">Only the first {formatted(GROUPS_IN_TABLE)} groups are listed.</p>
      )}
    </div>
  );
}
