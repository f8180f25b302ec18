/** True when at most `edits` turn `a` into `b`. An edit adds, drops or changes a letter, or swaps two. */
export function isWithinEdits(a: string, b: string, edits: number, inA = 0, inB = 0): boolean {
  if (Math.abs(a.length - inA - (b.length - inB)) > edits) return false;
  let [i, j] = [inA, inB];
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length && j >= b.length) return true;
  if (edits === 0) return false;
  return (
    isWithinEdits(a, b, edits - 1, i + 1, j + 1) ||
    isWithinEdits(a, b, edits - 1, i + 1, j) ||
    isWithinEdits(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithinEdits(a, b, edits - 1, i + 2, j + 2))
  );
}
