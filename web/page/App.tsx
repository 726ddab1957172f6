/** The frame round the three views. */

import type { VNode } from "preact";

import { CopyButton } from "./components/CopyButton.js";
import { Tabs } from "./components/Tabs.js";
import icon from "./icon.svg";
import { LONGEST_LINK } from "./state/link.js";
import { useAddress } from "./state/useAddress.js";
import { PatternView } from "./views/pattern/PatternView.js";
import { SetView } from "./views/set/SetView.js";
import { TextView } from "./views/text/TextView.js";
import { formatted } from "./words.js";
import type { Menus } from "./work/jobs/menus.js";

const VIEWS = {
  pattern: {
    title: "Pattern",
    purpose: "Try a regular expression, see how other engines read it, and translate it.",
    View: PatternView,
  },
  text: {
    title: "Text",
    purpose: "See what is really in a text, or find a character by its name.",
    View: TextView,
  },
  set: {
    title: "Set",
    purpose: "See what a character class holds, compare two, and get a lookup table for it.",
    View: SetView,
  },
};

export function App({ menus }: { menus: Menus }): VNode {
  const { state, update, malformed, isTooLong, link } = useAddress(menus);
  const { purpose, View } = VIEWS[state.view];
  return (
    <>
      <header class="masthead">
        <h1>
          <img src={icon} alt="" width="26" height="26" />
          <span>ucd-tables</span>
        </h1>
        <Tabs
          id="view"
          label="View"
          tabs={(["pattern", "text", "set"] as const).map((name) => [name, VIEWS[name].title])}
          selected={state.view}
          onSelect={(view) => update({ view })}
        />
        <CopyButton text={link}>Copy link</CopyButton>
      </header>
      <main>
        {malformed && (
          <p class="notice error" role="alert">
            This link is malformed, so the page is empty: {malformed}. It may have been cut short.
          </p>
        )}
        {isTooLong && (
          <p class="notice warning" role="status">
            A link holds at most {formatted(LONGEST_LINK)} characters, so this one leaves out your
            longest input. This tab keeps all of it, even through a reload.
          </p>
        )}
        <div id="view-panel" role="tabpanel" aria-labelledby={`view-${state.view}`} class="stack">
          <p class="purpose">{purpose}</p>
          <View state={state} update={update} menus={menus} />
        </div>
      </main>
      <footer>
        Unicode {menus.unicode_version}. Everything runs in this page, and nothing that you type is
        sent anywhere. Licences: <a href="./licences.txt">tables and engine</a>,{" "}
        <a href="./licences-of-scripts.txt">scripts</a>.
      </footer>
    </>
  );
}
