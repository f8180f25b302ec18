/** Makes Jest the runtime's host, applies the settings, and defines the globals. */
import {
  applySettings,
  assert,
  deny,
  extendHost,
  Unawaited,
} from "babel-plugin-wrong/internal/runner";
import { atTestEnd } from "../jest-internals/at-test-end";
import { watchTheClock } from "../jest-internals/clock";
import { currentTest, testPath } from "../jest-internals/expect-state";
import { lifecycle } from "../jest-internals/lifecycle";
import { outsideSandbox } from "../jest-internals/outside-sandbox";
import { selectTests } from "../jest-internals/test-tree";
import { detachCauses, prepareError } from "./errors";
import { requireAssertions } from "./require-assertions";

type Outside = typeof import("./outside");

const SET_UP_HINT =
  "To see the parts, call it directly, by its own name. If it comes through a module of yours, " +
  "that module must be in the modules option of withWrong, spelt as it is imported.";

export function install(): void {
  const unawaited = new Unawaited(currentTest);
  extendHost({
    setUpHint: SET_UP_HINT,
    whyNoParts: () =>
      outsideSandbox(({ loadHints }: Outside) => loadHints().whyNoParts(testPath())),
    timeLeft: watchTheClock(),
    watch: unawaited.watch.bind(unawaited),
    atTestEnd: cleanUpAfterTest,
    prepare: prepareError,
    loadReports: () => outsideSandbox(({ loadReports }: Outside) => loadReports()),
  });

  const { testEnd, fileEnd } = lifecycle();
  testEnd.push(({ errors }) => {
    detachCauses(errors);
    return unawaited.endTest(errors.length > 0);
  });
  fileEnd.push(() => unawaited.endFile());
  requireAssertions();

  Object.assign(globalThis, { assert, deny });
  const file = testPath();
  applySettings(outsideSandbox(({ settingsFor }: Outside) => settingsFor(file, process.env)));
  if (process.env.WRONG_TEST) pickTests(process.env.WRONG_TEST, file);
}

/** A `beforeAll` that times out has no test to end, and other tests may still follow it. */
function cleanUpAfterTest(cleanUp: () => void): () => void {
  const { outerHookFailure } = lifecycle();
  const cancel = atTestEnd(cleanUp);
  outerHookFailure.push(cleanUp);
  return () => {
    cancel();
    outerHookFailure.splice(outerHookFailure.indexOf(cleanUp), 1);
  };
}

function pickTests(terms: string, file: string | undefined): void {
  const { selectorFor } = outsideSandbox(({ loadPicking }: Outside) => loadPicking());
  if (file && selectTests(selectorFor(terms, file))) return;
  throw new Error(
    "WRONG_TEST needs Jest 30 and its default runner, jest-circus. " +
      "Upgrade, or unset it and use jest -t.",
  );
}
