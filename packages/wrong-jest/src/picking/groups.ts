/** The labels that `group` puts on tests, and `WRONG_TEST` reads. */
import type { DefinedTest } from "../jest-internals/test-tree";

const GROUPS = Symbol.for("wrong.groups");

type Labelled = DefinedTest & { [GROUPS]?: string[] };

/** In `WRONG_TEST`, a comma ends a name, and a dot, colon or slash marks it as a file. */
export const isGroupName = (name: string): boolean =>
  name !== "" && name === name.trim() && !/[,.:/\\]/.test(name);

export const groupsOf = (test: Labelled): string[] => test[GROUPS] ?? [];

export function addGroup(test: Labelled, name: string): void {
  test[GROUPS] = [...groupsOf(test), name];
}
