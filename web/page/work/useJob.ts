/** Runs a job whenever its arguments change. */

import { useLayoutEffect, useState } from "preact/hooks";

import { run } from "./pool.js";
import type { Answer, Arguments, JobName, Outcome, Problem } from "./protocol.js";

/** How long a job may take before the page says that it is still at work. */
const PATIENCE_MILLISECONDS = 250;

export interface Job<Name extends JobName> {
  /** The latest answer, which stays while its successor is worked out, so that nothing flickers. */
  answer: Answer<Name> | undefined;
  problem: Problem | undefined;
  /** The arguments that `answer` or `problem` is for. */
  args: Arguments<Name> | undefined;
  /** Whether those are the present arguments. */
  isCurrent: boolean;
  isSlow: boolean;
}

/** Runs nothing while `args` is `null`. Arguments are compared by identity. */
export function useJob<Name extends JobName>(name: Name, args: Arguments<Name> | null): Job<Name> {
  const [done, setDone] = useState<{ args: Arguments<Name>; outcome: Outcome<Answer<Name>> }>();
  const [isSlow, setSlow] = useState(false);
  const [stable, setStable] = useState(args);
  const isSame = args === stable || (args && stable && args.every((it, at) => it === stable[at]));
  const wanted = isSame ? stable : args;
  if (!isSame) setStable(args);

  useLayoutEffect(() => {
    if (!wanted) {
      setDone(undefined);
      return;
    }
    const cancel = new AbortController();
    const timer = setTimeout(() => setSlow(true), PATIENCE_MILLISECONDS);
    void run(name, wanted, cancel.signal).then((outcome) => {
      if (cancel.signal.aborted) return;
      clearTimeout(timer);
      setSlow(false);
      setDone({ args: wanted, outcome });
    });
    return () => {
      clearTimeout(timer);
      cancel.abort();
    };
  }, [name, wanted]);

  const outcome = wanted ? done?.outcome : undefined;
  return {
    answer: outcome && "answer" in outcome ? outcome.answer : undefined,
    problem: outcome && "problem" in outcome ? outcome.problem : undefined,
    args: done?.args,
    isCurrent: !wanted || done?.args === wanted,
    isSlow: isSlow && wanted !== null,
  };
}
