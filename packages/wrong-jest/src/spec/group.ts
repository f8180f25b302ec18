import { isThenable, misuse } from "babel-plugin-wrong/internal/checks";
import { testsAddedTo } from "../jest-internals/test-tree";
import { addGroup, isGroupName } from "../picking/groups";
import { currentBlock } from "./current-block";

/** Labels the tests that `define` defines, so that `WRONG_TEST` can pick them. */
export function group(name: string, define: () => void): void {
  if (typeof name !== "string" || typeof define !== "function") {
    throw misuse(group, 'group needs a name and a function: group("slow", () => { … }).');
  }
  if (!isGroupName(name)) {
    throw misuse(
      group,
      `WRONG_TEST could not pick a group named ${JSON.stringify(name)}. ` +
        "Choose a name without , . : / or \\, and with no space at either end.",
    );
  }
  const tests = testsAddedTo(currentBlock(group), () => {
    if (!isThenable(define())) return;
    throw misuse(
      group,
      "Tests are defined synchronously. Remove async from this group's function.",
    );
  });
  for (const test of tests) addGroup(test, name);
}
