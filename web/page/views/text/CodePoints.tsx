/** A row for each code point of a text, bracketed by cluster. */

import type { VNode } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";

import { digitsOf, revealDetails } from "../../components/Details.js";
import { Glyph } from "../../components/Glyph.js";
import { type Loader, VirtualList } from "../../components/VirtualList.js";
import { firstWhere, indexes } from "../../indexes.js";
import type { Inspection, Row } from "../../work/jobs/text.js";
import { run } from "../../work/pool.js";

interface Props {
  text: string;
  inspection: Inspection;
  filter: "all" | "suspects";
  onSelect: (digits: string) => void;
}

function has(sorted: Uint32Array, value: number): boolean {
  return sorted[firstWhere(sorted.length, (place) => (sorted[place] ?? 0) >= value)] === value;
}

export function CodePoints({ text, inspection, filter, onSelect }: Props): VNode {
  const { starts, clusters, invisible, lookalike } = inspection;
  const listed = useMemo(
    () =>
      filter === "suspects" ? Uint32Array.from([...invisible, ...lookalike]).sort() : undefined,
    [inspection, filter],
  );
  const indexAt = (row: number): number => listed?.[row] ?? row;
  const between = (first: number, end: number): string => text.slice(starts[first], starts[end]);
  /** Returns the code points of the cluster that has code point `index`. */
  const clusterOf = (index: number): [first: number, end: number] => {
    const next = firstWhere(clusters.length, (place) => (clusters[place] ?? 0) > index);
    return [clusters[next - 1] ?? 0, clusters[next] ?? 0];
  };

  const load = useCallback<Loader<Row>>(
    (first, end, signal) => {
      const rows = indexes(first, end).map((row) => {
        const index = indexAt(row);
        const [start, after] = clusterOf(index);
        const cluster = start === index ? between(start, after) : undefined;
        return { character: between(index, index + 1), cluster };
      });
      return run("showRows", [rows], signal);
    },
    [inspection, listed],
  );
  const [choice, setChoice] = useState<{ of: unknown; row: number }>();
  const select = (row: number): void => {
    setChoice({ of: load, row });
    onSelect(digitsOf(between(indexAt(row), indexAt(row) + 1).toWellFormed()));
  };

  const count = listed?.length ?? starts.length - 1;
  if (count === 0) return <p class="quiet">The text has no such character.</p>;
  return (
    <div class="card flush">
      <div class="code-point heading" aria-hidden="true">
        <span class="cell-cluster">Cluster</span>
        <span class="cell-notation">Code point</span>
        <span class="cell-name">Name</span>
        <span class="cell-facts">
          <span>Category</span>
          <span>Script</span>
          <span>Width</span>
          <span>UTF-8</span>
        </span>
      </div>
      <VirtualList
        id="code-points"
        onClick={revealDetails}
        label="Code points"
        count={count}
        rowHeight={44}
        load={load}
        selected={choice?.of === load ? choice.row : undefined}
        onSelect={select}
      >
        {(row, place) => {
          const index = indexAt(place);
          const [first, end] = clusterOf(index);
          const isAlone = end - first === 1;
          const position =
            isAlone || listed
              ? "alone"
              : index === first
                ? "first"
                : index === end - 1
                  ? "last"
                  : "middle";
          return (
            <div class={`code-point in-cluster-${position}`}>
              <span class="cell-cluster">
                {isAlone || listed ? (
                  <Glyph text={row.glyph} isPlaceholder={row.is_placeholder} />
                ) : (
                  row.cluster && <Glyph text={row.cluster.text} />
                )}
              </span>
              <code class="cell-notation">{row.notation}</code>
              <span class="cell-name" title={row.name}>
                {has(invisible, index) && <span class="tag invisible">invisible</span>}
                {has(lookalike, index) && (
                  <span class="tag lookalike">looks like {row.looks_like}</span>
                )}
                {row.name}
              </span>
              <span class="cell-facts quiet">
                <span>{row.category.replaceAll("_", " ")}</span>
                <span>{row.script.replaceAll("_", " ")}</span>
                <span class="width">{row.cluster?.width}</span>
                <code>{row.utf8}</code>
              </span>
            </div>
          );
        }}
      </VirtualList>
    </div>
  );
}
