import { keyOf, knownName, NAMES } from "./known";

/** For a name that is nearly one of ours. `spell` writes ours as the user would have to. */
export function warningOfNearMiss(
  name: string,
  spell: (known: string) => string = String,
): string | undefined {
  if (knownName(name)) return undefined;
  const meant = [...NAMES, "aliasAssert", "aliasDeny"].find((each) =>
    isWithinEdits(keyOf(name), keyOf(each), each.length > 7 ? 2 : 1),
  );
  return meant && `${name} is not one of Wrong's settings. Did you mean ${spell(meant)}?`;
}

/** An edit adds, drops or changes a letter, or swaps two. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return isWithinEdits(a.slice(1), b.slice(1), edits);
  const after = (inA: number, inB: number): boolean =>
    isWithinEdits(a.slice(inA), b.slice(inB), edits - 1);
  return (
    after(1, 0) || after(0, 1) || after(1, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2))
  );
}
