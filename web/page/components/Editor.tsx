/** A field for text that must be kept exactly, with marks on it and its invisible characters shown. */

import { history, historyKeymap, insertNewline, standardKeymap } from "@codemirror/commands";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import type { Span } from "../../package/src/types.js";
import { hex } from "../words.js";
import { type MarkSource, marks, setMarks } from "./marks.js";

/** Replacing a bidi control keeps it from reordering the text round it. Joiners stay, to shape their neighbours. */
const HIDDEN = /[\p{Bidi_Control}\u180E\u2060-\u2064]/u;
const FIRST_CONTROL_PICTURE = 0x2400;

/** Marks a change that came from the page's state, and so need not be reported back. */
const fromState = Annotation.define<boolean>();

interface Props {
  id: string;
  label: string;
  value: string;
  /** Without it the text can only be read. */
  onChange?: (value: string) => void;
  placeholder?: string;
  /** `undefined` keeps the marks that it has. */
  marks?: MarkSource | undefined;
  /** A part to scroll into view. */
  reveal?: Span | undefined;
  /** An offset at which the messages below the editor point. */
  pointAt?: number | undefined;
  size: "line" | "text" | "code";
}

function renderHidden(codePoint: number): HTMLElement {
  const element = document.createElement("span");
  element.className = "hidden-character";
  element.title = `U+${hex(codePoint)}`;
  element.textContent =
    codePoint < 0x20 ? String.fromCodePoint(FIRST_CONTROL_PICTURE + codePoint) : hex(codePoint);
  return element;
}

export function Editor(props: Props): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef({ props, text: props.value });
  latest.current.props = props;

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? document.body,
      doc: props.value,
      extensions: [
        // By default CR and CR LF would become LF, and change what a pattern matches.
        EditorState.lineSeparator.of("\n"),
        EditorState.readOnly.of(!props.onChange),
        props.size === "code" ? [] : EditorView.lineWrapping,
        EditorView.contentAttributes.of({ id: props.id, tabindex: "0" }),
        EditorView.contentAttributes.of(() => ({ "aria-label": latest.current.props.label })),
        EditorView.updateListener.of((update) => {
          if (!update.docChanged || update.transactions.some((it) => it.annotation(fromState)))
            return;
          latest.current.text = update.state.doc.toString();
          latest.current.props.onChange?.(latest.current.text);
        }),
        highlightSpecialChars({ addSpecialChars: HIDDEN, render: renderHidden }),
        history(),
        // The usual command for Enter also trims and indents.
        keymap.of([
          { key: "Enter", run: insertNewline, shift: insertNewline },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        props.placeholder ? placeholder(props.placeholder) : [],
        marks,
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    if (props.value === latest.current.text) return;
    latest.current.text = props.value;
    const changes = { from: 0, to: view.current?.state.doc.length ?? 0, insert: props.value };
    view.current?.dispatch({ changes, annotations: fromState.of(true) });
  }, [props.value]);

  useLayoutEffect(() => {
    if (props.marks) view.current?.dispatch({ effects: setMarks.of(props.marks) });
  }, [props.marks, props.value]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || !props.reveal || props.reveal.start > editor.state.doc.length) return;
    // Only the editor scrolls, since the person is working in a list elsewhere on the page.
    const { top, height, from, length } = editor.lineBlockAt(props.reveal.start);
    const place = top + (height * (props.reveal.start - from)) / (length + 1);
    editor.scrollDOM.scrollTop = place - editor.scrollDOM.clientHeight / 2;
  }, [props.reveal]);

  useLayoutEffect(() => {
    const [editor, field] = [view.current, parent.current?.parentElement];
    if (!editor || !field || props.pointAt === undefined) return;
    const place = editor.coordsAtPos(Math.min(props.pointAt, editor.state.doc.length));
    if (place)
      field.style.setProperty("--pointer", `${place.left - field.getBoundingClientRect().left}px`);
  }, [props.pointAt, props.value]);

  return <div ref={parent} class={`editor editor-${props.size}`} />;
}
