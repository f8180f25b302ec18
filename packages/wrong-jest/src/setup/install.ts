/** Makes Jest the runtime's host, applies the settings, and defines the globals. */
import { expect } from "@jest/globals";
import { assert, deny } from "babel-plugin-wrong/internal/runtime/assertions";
import { applySettings } from "babel-plugin-wrong/internal/runtime/config";
import type { Reports } from "babel-plugin-wrong/internal/runtime/host";
import type { Parsed } from "babel-plugin-wrong/internal/runtime/settings/parse";
import { state } from "babel-plugin-wrong/internal/runtime/state";
import { dirname } from "node:path";
import { afterEachTest, afterAllTests, onEvent, testsIn, watchTheClock } from "./circus";
import { prepareError, tameCauses } from "./errors";
import { requireOutside } from "./outside";
import { requireAssertions } from "./require-assertions";
import { Unawaited } from "./unawaited";

const SET_UP_HINT =
  "To see the parts, call it directly, in a file that Wrong's transformer compiles (ts-jest and " +
  "others cannot run the plugin; withWrong(config) adds it to babel-jest and @swc/jest).";

export function install(): void {
  const unawaited = new Unawaited();
  Object.assign(state.host, {
    setUpHint: SET_UP_HINT,
    timeLeft: watchTheClock(),
    watch: unawaited.watch.bind(unawaited),
    prepare: prepareError,
    loadReports: () => requireOutside<Reports>("babel-plugin-wrong/internal/runtime/report/index"),
  } satisfies Partial<typeof state.host>);

  requireAssertions();
  afterEachTest((errors) => {
    errors.push(...unawaited.endTest(errors.length > 0));
    tameCauses(errors);
  });
  afterAllTests(() => unawaited.endFile());

  Object.assign(globalThis, { assert, deny });
  applySettings(settingsFor(expect.getState().testPath!));

  if (process.env.WRONG_TEST) {
    const { pickTests } = requireOutside<typeof import("./picking/pick")>("./picking/pick");
    pickTests(process.env.WRONG_TEST, expect.getState().testPath!, { onEvent, testsIn });
  }
}

function settingsFor(testPath: string): Parsed {
  const { readOnce } = requireOutside<typeof import("./settings")>("./settings");
  return readOnce(dirname(testPath), process.env);
}
