import type { Members } from "../../../package/src/types.js";
import { firstWhere } from "../../indexes.js";

/** Numbers the members of a set from 0: its code points in order, and then its strings. */
export class Numbering {
  readonly length: number;
  readonly #members: Members;
  /** How many code points come before each range. */
  readonly #before: number[] = [];

  constructor(members: Members) {
    this.#members = members;
    this.length = members.count + members.strings.length;
    let total = 0;
    for (const [first, last] of members.ranges) {
      this.#before.push(total);
      total += last - first + 1;
    }
  }

  at(index: number): number | string {
    const { count, ranges, strings } = this.#members;
    if (index >= count) return strings[index - count] ?? "";
    const place = firstWhere(ranges.length, (place) => (this.#before[place] ?? 0) > index) - 1;
    return (ranges[place]?.[0] ?? 0) + index - (this.#before[place] ?? 0);
  }

  /** Counts the code points of the set that are below `codePoint`. */
  countBelow(codePoint: number): number {
    const { count, ranges } = this.#members;
    const place = firstWhere(ranges.length, (place) => (ranges[place]?.[1] ?? 0) >= codePoint);
    const range = ranges[place];
    return range ? (this.#before[place] ?? 0) + Math.max(0, codePoint - range[0]) : count;
  }

  indexOf(member: string): number | undefined {
    const codePoint = member.codePointAt(0) ?? 0;
    const isOne = String.fromCodePoint(codePoint) === member;
    const { count, strings } = this.#members;
    const index = isOne ? this.countBelow(codePoint) : count + strings.indexOf(member);
    return index >= 0 && index < this.length && this.at(index) === (isOne ? codePoint : member)
      ? index
      : undefined;
  }
}
