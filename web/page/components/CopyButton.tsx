import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";

const FEEDBACK_MILLISECONDS = 1800;

/** Copies a text, and says whether it could. */
export function CopyButton(props: {
  text: () => string;
  label?: string;
  children?: ComponentChildren;
}): VNode {
  const [feedback, setFeedback] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(props.text());
      setFeedback("Copied");
    } catch {
      // Browsers give the clipboard only to a page on HTTPS or on loopback.
      setFeedback("Not allowed; copy it by hand");
    }
    setTimeout(() => setFeedback(undefined), FEEDBACK_MILLISECONDS);
  };
  return (
    <button
      type="button"
      class="button"
      aria-label={feedback ?? props.label}
      aria-live="polite"
      onClick={() => void copy()}
    >
      {feedback ?? props.children ?? "Copy"}
    </button>
  );
}
