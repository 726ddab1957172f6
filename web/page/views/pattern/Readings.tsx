/** The pattern as every syntax reads it, with those that differ on this text set apart. */

import type { VNode } from "preact";

import { Notice, Prose } from "../../components/Messages.js";
import type { ViewProps } from "../../state/state.js";
import { counted } from "../../words.js";
import type { Excerpt, Reading } from "../../work/jobs/readings.js";
import { useJob } from "../../work/useJob.js";

export function Readings({ state: { pattern, syntax, flags, subject } }: ViewProps): VNode {
  const { answer, problem, isSlow, args } = useJob("readEverywhere", [
    pattern,
    syntax,
    flags,
    subject,
  ]);
  if (isSlow) return <p class="quiet">Running the pattern in every syntax…</p>;
  if (problem) return <Notice kind="error" text={problem.message} />;
  const chosen = answer?.find((reading) => reading.syntax === args?.[1]);
  if (!answer || !chosen) return <></>;
  const among = (...kinds: Reading["kind"][]): Reading[] =>
    [chosen, ...answer.filter((it) => it !== chosen)].filter(({ kind }) => kinds.includes(kind));
  const differing = chosen.kind === "failed" ? "Accept the pattern" : `Differ from ${chosen.title}`;
  const sections = [
    { name: "differ", title: differing, readings: among("other matches", "other groups") },
    { name: "fail", title: "Cannot run it", readings: among("failed") },
    { name: "agree", title: "Agree on this text", readings: among("same") },
  ];
  return (
    <>
      {sections.map(
        ({ name, title, readings }) =>
          readings.length > 0 && (
            <section key={name} id={`readings-${name}`} aria-label={title}>
              <h2>
                {title} <span class="count">{readings.length}</span>
              </h2>
              <ul class="readings">
                {readings.map((reading) => (
                  <Card key={reading.syntax} reading={reading} chosen={chosen} section={name} />
                ))}
              </ul>
            </section>
          ),
      )}
      <p class="quiet">
        Our matcher runs the pattern by each engine’s rules, with those of your flags that the
        engine has.
      </p>
    </>
  );
}

function Card({
  reading,
  chosen,
  section,
}: {
  reading: Reading;
  chosen: Reading;
  section: string;
}): VNode {
  return (
    <li class={`card reading reading-${section}`}>
      <div class="reading-head">
        <h3>{reading.title}</h3>
        {reading.flags && <code title="Flags">{reading.flags}</code>}
        {reading === chosen && <span class="count">yours</span>}
        {reading.kind !== "failed" && (
          <span class="quiet">{counted(reading.count, "match", "matches")}</span>
        )}
      </div>
      {reading.kind === "failed" ? (
        <p class="quiet">
          <Prose text={reading.message} />
        </p>
      ) : (
        <Marked excerpt={reading.excerpt} />
      )}
      {reading.kind === "other groups" && <p class="quiet">The same matches, with other groups.</p>}
      {reading.kind === "other matches" && reading.chosen.length > 0 && (
        <div class="contrast">
          <small class="quiet">{chosen.title} finds</small>
          <Marked excerpt={reading.chosen} />
        </div>
      )}
    </li>
  );
}

function Marked({ excerpt }: { excerpt: Excerpt }): VNode {
  return (
    <p class="excerpt" dir="ltr">
      {excerpt.map(({ text, isMatch }) =>
        isMatch ? <mark class={text ? "match match-0" : "match sliver"}>{text}</mark> : text,
      )}
    </p>
  );
}
