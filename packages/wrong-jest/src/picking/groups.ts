/** The labels that `group` puts on tests, and `WRONG_TEST` reads. */
import type { Circus } from "@jest/types";

const GROUPS = Symbol.for("wrong.groups");

type Labelled = Circus.TestEntry & { [GROUPS]?: string[] };

/** In `WRONG_TEST`, a comma ends a name, and the other marks tell a file. */
export const isGroupName = (name: string): boolean =>
  name !== "" && name === name.trim() && !/[,.:/\\]/.test(name);

export const groupsOf = (test: Labelled): string[] => test[GROUPS] ?? [];

export function addGroup(test: Labelled, name: string): void {
  test[GROUPS] = [...groupsOf(test), name];
}
