const LONGEST_NAME = 100;

/** The candidate that `name` most likely misspells, ignoring case. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let allowed = Math.min(3, Math.floor(wanted.length / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    if (allowed < 1) break;
    if (Math.abs(candidate.length - wanted.length) > allowed) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), allowed);
    if (distance === 0 || distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
  }
  return best;
}

/** The end of an exception's message: "; did you mean X?", or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? '' : `; did you mean ${closest}?`;
}

/** Whether the letters are all in the text, in order, as when a name is searched for by a few of them. */
export function hasInOrder(text: string, letters: string): boolean {
  let found = 0;
  for (let at = 0; at < text.length && found < letters.length; at++) if (text[at] === letters[found]) found++;
  return found === letters.length;
}

/** Counts a swap of neighbours as one edit. Any distance beyond `limit` is given as one more than it. */
function editDistance(a: string, b: string, limit: number, i = 0, j = 0): number {
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  const restOfA = a.length - i;
  const restOfB = b.length - j;
  if (restOfA === 0 || restOfB === 0) return Math.min(restOfA + restOfB, limit + 1);
  if (limit === 0 || Math.abs(restOfA - restOfB) > limit) return limit + 1;
  // The limit is at most three, so trying each edit in turn is quicker than filling in a table.
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    1 +
    Math.min(
      editDistance(a, b, limit - 1, i + 1, j + 1),
      editDistance(a, b, limit - 1, i + 1, j),
      editDistance(a, b, limit - 1, i, j + 1),
      isSwap ? editDistance(a, b, limit - 1, i + 2, j + 2) : limit,
    )
  );
}
