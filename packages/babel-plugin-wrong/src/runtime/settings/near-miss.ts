import { isWithinEdits } from "../shared/spelling";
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
