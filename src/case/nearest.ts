/** Edits (insert, delete, replace, swap neighbors) that turn one word into the other. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) table[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const replaced = table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(replaced, table[i - 1][j] + 1, table[i][j - 1] + 1);
      if (swapped) table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
    }
  }
  return table[a.length][b.length];
}

/** A word without its capitals, spaces, hyphens and underscores. */
export const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const written = fold(word.slice(0, 60));
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const distance = editDistance(written, known);
    const longer = Math.max(written.length, known.length);
    const isPart = Math.min(written.length, known.length) >= 3 && (known.includes(written) || written.includes(known));
    if (distance < least && (distance <= 0.4 * longer || isPart)) [best, least] = [candidate, distance];
  }
  return best;
}

/** A sentence that offers the nearest candidate, or all of them when none is near. */
export function suggest(word: string, candidates: readonly string[]): string {
  const match = nearest(word, candidates);
  return match === undefined ? `Choose from: ${candidates.join(', ')}.` : `Did you mean "${match}"?`;
}
