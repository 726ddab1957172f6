/** Reads TextMate grammars, as `bench/jobs/src/native/grammar.rs` does for the native benchmark. */

import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

interface Rule {
  match?: string;
  begin?: string;
  include?: string;
  patterns?: Rule[];
  repository?: Record<string, Rule | Rule[]>;
  scopeName?: string;
}

export type Grammars = Map<string, Rule>;

export function readGrammars(folder: string): Grammars {
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  const read = (file: string): Rule => JSON.parse(readFileSync(join(folder, file), "utf8")) as Rule;
  return new Map(files.map((file) => [basename(file, ".json"), read(file)]));
}

/** Returns the `match` or `begin` of each top-level rule of a grammar, with the includes resolved. */
export function topLevelPatterns(grammars: Grammars, name: string): string[] {
  const seen = new Set<Rule | Rule[]>();
  /** `outer` has the rules that `rule` lies inside, the grammar first. */
  const patternsOf = (rule: Rule | Rule[] | undefined, outer: Rule[]): string[] => {
    if (!rule || seen.has(rule)) return [];
    seen.add(rule);
    if (Array.isArray(rule)) return rule.flatMap((inner) => patternsOf(inner, outer));
    const opening = rule.match ?? rule.begin;
    if (opening !== undefined) return [opening];
    if (rule.include === undefined) return patternsOf(rule.patterns, [...outer, rule]);

    // An editor ignores an include that leads nowhere, and `$self` adds nothing new.
    const [scope, key] = rule.include.split("#");
    const other = [...grammars.values()].filter(({ scopeName }) => scopeName === scope);
    const scopes = scope ? other : [...outer, rule];
    const named = (key: string) =>
      scopes.findLast(({ repository }) => repository?.[key])?.repository?.[key];
    return patternsOf(key ? named(key) : other[0], scopes);
  };
  if (!grammars.has(name)) throw new Error(`the folder of grammars has no ${name}.json`);
  return patternsOf(grammars.get(name), []);
}
