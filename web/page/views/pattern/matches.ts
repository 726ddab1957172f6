/** Reads the flat array of a search's offsets. */

import type { Span } from "../../../package/src/types.js";
import type { Mark, MarkSource } from "../../components/marks.js";
import { firstWhere, indexes } from "../../indexes.js";
import type { Answer } from "../../work/protocol.js";

export type Found = Answer<"findMatches">;

/** The style sheet has this many colours for groups. */
const GROUP_COLOURS = 4;
/** Marks are drawn on the page's own thread, so the groups of one match, and of all in view, are limited. */
const MOST_GROUPS = 30;
const MOST_GROUP_MARKS = 4000;

/** Returns the span of a group of a match, or `undefined` if it is unset. Group 0 is the whole match. */
export function spanOf({ offsets, stride }: Found, match: number, group: number): Span | undefined {
  const place = match * stride + 2 * group;
  const [start = -1, end = -1] = [offsets[place], offsets[place + 1]];
  return start < 0 ? undefined : { start, end };
}

export function groupClass(group: number): string {
  return `group group-${(group - 1) % GROUP_COLOURS}`;
}

export function marksOf(found: Found, selected: number | undefined): MarkSource {
  const spanOfMatch = (index: number): Span => spanOf(found, index, 0) ?? { start: 0, end: 0 };
  const groupMarks = (index: number, groups: number): Mark[] =>
    indexes(1, Math.min(groups, found.groupNames.length) + 1).flatMap((group) => {
      const span = spanOf(found, index, group);
      const title = `Match ${index + 1}, group ${found.groupNames[group - 1] ?? group}`;
      return span && span.start < span.end ? [{ ...span, class: groupClass(group), title }] : [];
    });

  return (from, to) => {
    const first = firstWhere(found.count, (index) => spanOfMatch(index).end >= from);
    const end = firstWhere(found.count, (index) => spanOfMatch(index).start > to);
    const inView = indexes(first, Math.max(first, end));
    const share = Math.min(MOST_GROUPS, Math.floor(MOST_GROUP_MARKS / inView.length));
    return inView.flatMap((index) => {
      const whole = spanOfMatch(index);
      // Two shades tell neighbouring matches apart.
      const shade = index === selected ? "match-selected" : `match-${index % 2}`;
      // The groups of lookarounds lie outside their matches, where those of many would pile up.
      const mayStray = index === selected || inView.length <= MOST_GROUPS;
      const groups = groupMarks(index, index === selected ? MOST_GROUPS : share).filter(
        ({ start, end }) => mayStray || (whole.start <= start && end <= whole.end),
      );
      return [{ ...whole, class: `match ${shade}`, title: `Match ${index + 1}` }, ...groups];
    });
  };
}
