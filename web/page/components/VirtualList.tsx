/**
 * A list or a grid of any length, which draws and loads only what is in view.
 *
 * A tall empty element gives the scroll bar its size, and the items are placed on the part of it that is in
 * view. Browsers cap the height of an element, so past that cap a pixel of scrolling moves the items by
 * more than a pixel.
 */

import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { indexes } from "../indexes.js";
import type { Outcome } from "../work/protocol.js";
import { Notice } from "./Messages.js";

const TALLEST_ELEMENT = 8_000_000;
/** Items are loaded in whole pages of rows, with one to spare on each side, so that scrolling finds them there. */
const ROWS_IN_PAGE = 8;

/** Fetches the items from `first` up to `end`. A new function means that the items have changed. */
export type Loader<Item> = (
  first: number,
  end: number,
  signal: AbortSignal,
) => Promise<Outcome<Item[]>>;

interface Props<Item> {
  id: string;
  label: string;
  count: number;
  rowHeight: number;
  /** The least width of an item, in a grid. Without it there is one item in a row. */
  cellWidth?: number;
  load: Loader<Item>;
  children: (item: Item, index: number) => ComponentChildren;
  /** The item that is chosen. The list scrolls to it whenever it changes. */
  selected: number | undefined;
  onSelect: (index: number) => void;
  /** Called after `onSelect` if the item was clicked, and not reached by a key. */
  onClick?: () => void;
}

export function VirtualList<Item>(props: Props<Item>): VNode {
  const { id, count, rowHeight, load, selected } = props;
  const element = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState({ width: 0, height: 0, scrollTop: 0 });
  const [loaded, setLoaded] = useState<{ first: number; outcome: Outcome<Item[]> }>();

  const columns = props.cellWidth ? Math.max(1, Math.floor(box.width / props.cellWidth)) : 1;
  const fullHeight = Math.ceil(count / columns) * rowHeight;
  const height = Math.min(fullHeight, TALLEST_ELEMENT);
  const scale = fullHeight > height ? (fullHeight - box.height) / (height - box.height) : 1;
  const top = Math.max(0, Math.min(box.scrollTop * scale, fullHeight - box.height));
  const [firstRow, endRow] = [
    Math.floor(top / rowHeight),
    Math.ceil((top + box.height) / rowHeight),
  ];
  const startOf = (row: number): number => Math.min(count, Math.max(0, row) * columns);
  const firstLoaded = startOf((Math.floor(firstRow / ROWS_IN_PAGE) - 1) * ROWS_IN_PAGE);
  const endLoaded = startOf((Math.ceil(endRow / ROWS_IN_PAGE) + 1) * ROWS_IN_PAGE);

  const measure = (): void => {
    if (!element.current) return;
    const { clientWidth, clientHeight, scrollTop } = element.current;
    setBox({ width: clientWidth, height: clientHeight, scrollTop });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const cancel = new AbortController();
    void load(firstLoaded, endLoaded, cancel.signal).then((outcome) => {
      if (!cancel.signal.aborted) setLoaded({ first: firstLoaded, outcome });
    });
    return () => cancel.abort();
  }, [load, firstLoaded, endLoaded]);

  useLayoutEffect(() => {
    if (selected === undefined || !element.current || box.height === 0) return;
    const itemTop = Math.floor(selected / columns) * rowHeight;
    const nearest = Math.min(itemTop, Math.max(top, itemTop + rowHeight - box.height));
    // A jump puts the item at the top, where what follows it is in view too.
    const isJump = Math.abs(nearest - top) > box.height;
    if (nearest !== top) element.current.scrollTop = (isJump ? itemTop : nearest) / scale;
  }, [selected, columns, box.height === 0]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = columns * Math.max(1, Math.floor(box.height / rowHeight));
    const steps: Record<string, number | undefined> = {
      ArrowDown: columns,
      ArrowUp: -columns,
      ArrowRight: columns > 1 ? 1 : undefined,
      ArrowLeft: columns > 1 ? -1 : undefined,
      PageDown: page,
      PageUp: -page,
      Home: -count,
      End: count,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey || count === 0) return;
    event.preventDefault();
    const isAbsolute = Math.abs(step) === count && /Home|End/.test(event.key);
    const next = selected === undefined && !isAbsolute ? startOf(firstRow) : (selected ?? 0) + step;
    props.onSelect(Math.max(0, Math.min(count - 1, next)));
  };

  const items = loaded && "answer" in loaded.outcome ? loaded.outcome.answer : [];
  const inView = indexes(startOf(firstRow), startOf(endRow)).flatMap((index) => {
    const item = items[index - (loaded?.first ?? 0)];
    return item === undefined ? [] : [{ item, index }];
  });
  const hasSelected = inView.some(({ index }) => index === selected);
  return (
    <>
      {loaded && "problem" in loaded.outcome && (
        <Notice kind="error" text={loaded.outcome.problem.message} />
      )}
      <div
        ref={element}
        id={id}
        class="list"
        role="listbox"
        tabIndex={0}
        aria-label={props.label}
        aria-busy={inView.length === 0}
        aria-activedescendant={hasSelected ? `${id}-${selected ?? 0}` : undefined}
        onScroll={measure}
        onKeyDown={onKeyDown}
      >
        <div class="list-extent" style={{ height: `${height}px` }}>
          {inView.map(({ item, index }) => (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === selected}
              aria-posinset={index + 1}
              aria-setsize={count}
              style={{
                top: `${box.scrollTop + Math.floor(index / columns) * rowHeight - top}px`,
                left: `${((index % columns) * 100) / columns}%`,
                width: `${100 / columns}%`,
                height: `${rowHeight}px`,
              }}
              onClick={() => {
                props.onSelect(index);
                props.onClick?.();
              }}
            >
              {props.children(item, index)}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
