/** Starts the page. */

import { render } from "preact";

import { App } from "./App.js";
import { run } from "./work/pool.js";

const root = document.getElementById("app") ?? document.body;
const menus = await run("menus", []);
root.replaceChildren();
render(
  "answer" in menus ? (
    <App menus={menus.answer} />
  ) : (
    <p class="loading" role="alert">
      The page could not start: {menus.problem.message}. It needs a browser with WebAssembly SIMD,
      as all have had since 2023. If yours has, reload the page.
    </p>
  ),
  root,
);
