/** Makes Jest the runtime's host, applies the settings, and defines the globals. */
import { expect } from "@jest/globals";
import {
  applySettings,
  extendHost,
  Unawaited,
  type Parsed,
} from "babel-plugin-wrong/internal/runner";
import { assert, deny } from "babel-plugin-wrong/runtime";
import { dirname } from "node:path";
import {
  afterAllTests,
  afterEachTest,
  currentTest,
  onEvent,
  testsIn,
  watchTheClock,
} from "../jest-internals/circus";
import { requireOutside } from "../jest-internals/outside-sandbox";
import { prepareError, tameCauses } from "./errors";
import { requireAssertions } from "./require-assertions";

const SET_UP_HINT =
  "To see the parts, call it directly, in a file that Wrong's transformer compiles (ts-jest and " +
  "others cannot run the plugin; withWrong(config) adds it to babel-jest and @swc/jest).";

export function install(): void {
  const unawaited = new Unawaited(currentTest);
  extendHost({
    setUpHint: SET_UP_HINT,
    timeLeft: watchTheClock(),
    watch: unawaited.watch.bind(unawaited),
    prepare: prepareError,
    loadReports: () => requireOutside("babel-plugin-wrong/internal/report"),
  });

  requireAssertions();
  afterEachTest((errors) => {
    errors.push(...unawaited.endTest(errors.length > 0));
    tameCauses(errors);
  });
  afterAllTests(() => unawaited.endFile());

  Object.assign(globalThis, { assert, deny });
  applySettings(settingsFor(expect.getState().testPath!));

  if (process.env.WRONG_TEST) {
    const { pickTests } = requireOutside<typeof import("../picking/skip-unpicked")>(
      "../picking/skip-unpicked",
    );
    pickTests(process.env.WRONG_TEST, expect.getState().testPath!, { onEvent, testsIn });
  }
}

function settingsFor(testPath: string): Parsed {
  const { readOnce } = requireOutside<typeof import("./settings")>("../setup/settings");
  return readOnce(dirname(testPath), process.env);
}
