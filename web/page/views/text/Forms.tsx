/** A text in each normalization form. */

import type { VNode } from "preact";

import { CopyButton } from "../../components/CopyButton.js";
import { Notice } from "../../components/Messages.js";
import { useJob } from "../../work/useJob.js";

export function Forms({ text }: { text: string }): VNode {
  const { answer, problem } = useJob("convertText", [text]);
  return (
    <section id="forms" class="card stack" aria-label="Normal forms">
      <h2>Normal forms</h2>
      {problem && <Notice kind="error" text={problem.message} />}
      {answer?.map(({ form, changed }) => (
        <div key={form} id={`form-${form}`} class="form">
          <strong>{form.toUpperCase()}</strong>
          {changed ? (
            <>
              <div>
                <p dir="ltr">{changed.shown}</p>
                <p class="quiet notation">{changed.notation}</p>
              </div>
              <CopyButton
                text={() => changed.text}
                label={`Copy the text in ${form.toUpperCase()}`}
              />
            </>
          ) : (
            <p class="quiet">The text is already in this form.</p>
          )}
        </div>
      ))}
    </section>
  );
}
