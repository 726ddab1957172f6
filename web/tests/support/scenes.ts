/** A link to each panel of the page, with a selector that appears once the panel is drawn. */

import { EXAMPLE } from "../../page/state/state.js";
import { hashOf } from "./browser.js";

const { pattern, syntax, subject, text, character, a, member } = EXAMPLE;
const search = { pattern, syntax, subject };

export const SCENES = [
  { name: "matches", hash: hashOf("pattern", search), ready: "#groups td" },
  { name: "engines", hash: hashOf("pattern", { ...search, panel: "engines" }), ready: ".reading" },
  {
    name: "translate",
    hash: hashOf("pattern", { ...search, pattern: "(?:(\\d)|[a-z])+@", panel: "translate" }),
    ready: "#literal",
  },
  {
    name: "error",
    hash: hashOf("pattern", { subject, pattern: "(\\w+)@\\p{Greak}" }),
    ready: ".fault",
  },
  { name: "hint", hash: hashOf("pattern", { subject, pattern: "\\bexample\\b" }), ready: ".note" },
  { name: "text", hash: hashOf("text", { text, character, find: "arrow left" }), ready: "#hits-0" },
  { name: "set", hash: hashOf("set", { a, member }), ready: "#members [role=option]" },
  { name: "ranges", hash: hashOf("set", { a, b: "sc=Greek", show: "ranges" }), ready: "#ranges-0" },
  { name: "table", hash: hashOf("set", { a, show: "table" }), ready: "#source" },
];
