/** Chooses the tests of one file that `WRONG_TEST` picks. Loaded outside the sandbox. */
import type { DefinedTest, Selector } from "../jest-internals/test-tree";
import { groupsOf } from "./groups";
import { record } from "./ledger";
import { namesFile, readTerms, type Term } from "./terms";

export function selectorFor(value: string, file: string): Selector {
  const terms = readTerms(value);
  const needsStacks = terms.some((term) => term.line !== undefined && namesFile(term, file));
  const stacks: string[] = [];
  let tests: DefinedTest[] = [];
  const picks = new Map<string, DefinedTest[]>();

  const pickedBy = (term: Term): DefinedTest[] => {
    if (term.file === undefined) return tests.filter((test) => groupsOf(test).includes(term.text));
    if (!namesFile(term, file)) return [];
    if (term.line === undefined) return tests;
    const { testsAtLine } = require("./tests-at-line") as typeof import("./tests-at-line");
    const stackOf = new Map(tests.map((test, at) => [test, stacks[at] ?? ""]));
    return testsAtLine(file, term.line, stackOf);
  };
  const termsWith = (is: (test: DefinedTest) => boolean): string[] =>
    [...picks].flatMap(([text, picked]) => (picked.some(is) ? [text] : []));

  return {
    onDefinition() {
      if (needsStacks) stacks.push(wholeStack());
    },
    select(defined) {
      tests = defined;
      for (const term of terms) picks.set(term.text, pickedBy(term));
      return new Set([...picks.values()].flat());
    },
    onFinish(hasRun) {
      const groups = [...new Set(tests.flatMap(groupsOf))];
      record({ file, groups, found: termsWith(() => true), ran: termsWith(hasRun) });
    },
  };
}

/** The stack that Jest keeps for a test may end before its outer `describe`s. */
function wholeStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}
