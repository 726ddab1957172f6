/** Marks parts of an editor's text. Only the part in view is asked for, so there can be millions. */

import { StateEffect } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";

export interface Mark {
  start: number;
  end: number;
  class: string;
  title?: string;
}

/** Returns the marks that touch a part of the text. Of two with one span, the first encloses the second. */
export type MarkSource = (from: number, to: number) => Mark[];

export const NO_MARKS: MarkSource = () => [];

export const setMarks = StateEffect.define<MarkSource>();

/** Stands for a mark that covers nothing visible. */
class Sliver extends WidgetType {
  constructor(readonly className: string) {
    super();
  }

  override eq(other: Sliver): boolean {
    return other.className === this.className;
  }

  toDOM(): HTMLElement {
    const element = document.createElement("span");
    element.className = `${this.className} sliver`;
    return element;
  }
}

function decorate(view: EditorView, source: MarkSource): DecorationSet {
  const { doc } = view.state;
  const marks = view.visibleRanges.flatMap(({ from, to }, index, ranges) => {
    // A mark that reaches into several ranges belongs to the first.
    const previousEnd = ranges[index - 1]?.to ?? -1;
    return source(from, to).filter(({ start, end }) => start > previousEnd && end <= doc.length);
  });
  // Only an inclusive mark takes in the picture of a hidden character at its edge.
  const decorations = marks.map(({ start, end, class: className, title }) =>
    start === end || (end === start + 1 && doc.sliceString(start, end) === "\n")
      ? Decoration.widget({ widget: new Sliver(className), side: 1 }).range(start)
      : Decoration.mark({
          inclusive: true,
          class: className,
          attributes: title ? { title } : {},
        }).range(start, end),
  );
  // CodeMirror nests marks in the order in which they end, so the enclosing one must come last.
  return Decoration.set(decorations.reverse(), true);
}

export const marks = ViewPlugin.fromClass(
  class {
    decorations = Decoration.none;
    /** Absent from an edit until marks for the new text arrive. The old ones move with the text meanwhile. */
    source: MarkSource | undefined;

    update(update: ViewUpdate): void {
      const effects = update.transactions.flatMap((transaction) => transaction.effects);
      const fresh = effects.findLast((effect) => effect.is(setMarks))?.value;
      this.source = fresh ?? (update.docChanged ? undefined : this.source);
      if (!this.source) this.decorations = this.decorations.map(update.changes);
      else if (fresh || update.viewportChanged)
        this.decorations = decorate(update.view, this.source);
    }
  },
  { decorations: (plugin) => plugin.decorations },
);
