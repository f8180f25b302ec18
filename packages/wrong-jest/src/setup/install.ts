/** Makes Jest the runtime's host, and applies the settings. It runs as the runtime loads. */
import {
  applySettings,
  extendHost,
  Unawaited,
  type Parsed,
} from "babel-plugin-wrong/internal/runner";
import { atTestEnd } from "../jest-internals/at-test-end";
import { watchTheClock } from "../jest-internals/clock";
import { currentTest, testPath } from "../jest-internals/expect-state";
import { lifecycle } from "../jest-internals/lifecycle";
import { outsideSandbox } from "../jest-internals/outside-sandbox";
import { detachErrors, prepareError } from "./errors";
import { requireAssertions } from "./require-assertions";

type Outside = typeof import("./outside");

const SET_UP_HINT =
  "To see the parts, call it directly, by its own name. If it comes through a module of yours, " +
  "that module must be in the modules option of withWrong, spelt as it is imported.";

export function install(settings: Parsed): void {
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
    const added = unawaited.endTest(errors.length > 0);
    detachErrors([...errors, ...added]);
    return added;
  });
  fileEnd.push(() => unawaited.endFile());
  requireAssertions();
  applySettings(settings);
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
