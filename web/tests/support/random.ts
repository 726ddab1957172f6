/** Returns a seeded function that makes a text of up to `most` of `pieces`. */
export function randomTexts(seed: number): (pieces: string[], most: number) => string {
  let state = seed;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return (pieces, most) =>
    Array.from({ length: below(most + 1) }, () => pieces[below(pieces.length)]).join("");
}
