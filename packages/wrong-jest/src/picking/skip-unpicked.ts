/** Skips the tests of one file that `WRONG_TEST` does not pick. Loaded outside the sandbox. */
import type { Circus } from "@jest/types";
import type * as Events from "../jest-internals/circus";
import { groupsOf } from "./groups";
import { record } from "./ledger";
import { namesFile, readTerms, type Term } from "./terms";

type Test = Circus.TestEntry;

export function pickTests(
  value: string,
  file: string,
  { onEvent, testsIn }: Pick<typeof Events, "onEvent" | "testsIn">,
): void {
  const terms = readTerms(value);
  const needsStacks = terms.some((term) => term.line !== undefined && namesFile(term, file));
  const stacks: string[] = [];
  let tests: Test[] = [];
  const picks = new Map<string, Test[]>();

  const pickedBy = (term: Term): Test[] => {
    if (term.file === undefined) return tests.filter((test) => groupsOf(test).includes(term.text));
    if (!namesFile(term, file)) return [];
    if (term.line === undefined) return tests;
    const { testsAtLine } = require("./tests-at-line") as typeof import("./tests-at-line");
    return testsAtLine(file, term.line, new Map(tests.map((test, at) => [test, stacks[at]!])));
  };

  const hasEvents = onEvent((event, state) => {
    if (event.name === "add_test" && needsStacks) {
      stacks.push(wholeStack());
    } else if (event.name === "run_start") {
      tests = testsIn([state.rootDescribeBlock]);
      for (const term of terms) picks.set(term.text, pickedBy(term));
      const picked = new Set([...picks.values()].flat());
      for (const test of tests) if (!picked.has(test)) test.mode = "skip";
      // An `only` among the tests that were not picked has no say.
      state.hasFocusedTests &&= tests.some(({ mode }) => mode === "only");
    } else if (event.name === "run_finish") {
      const termsWith = (is: (test: Test) => boolean): string[] =>
        [...picks].flatMap(([text, picked]) => (picked.some(is) ? [text] : []));
      record({
        file,
        groups: [...new Set(tests.flatMap(groupsOf))],
        found: termsWith(() => true),
        ran: termsWith(({ status }) => status === "done"),
      });
    }
  });
  if (!hasEvents) {
    throw new Error("WRONG_TEST needs Jest 30 or later. Upgrade, or unset it and use jest -t.");
  }
}

/** The stack that Jest keeps for a test may end before its outer `describe`s. */
function wholeStack(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return stack;
}
