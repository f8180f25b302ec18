/** Plain Node as the runtime's host: under `node:test`, under Mocha, or with no runner. */
import type { Host } from "../../shared/host";
import { builtIn, nodeProcess } from "../../shared/platform";

const isNodeTest = (): boolean => nodeProcess?.env?.NODE_TEST_CONTEXT !== undefined;

/** Where the settings are looked for. `node --test` starts a process for each test file. */
function testFolder(): string {
  const file = isNodeTest() && nodeProcess!.argv[1];
  return file ? builtIn("path")!.dirname(file) : nodeProcess!.cwd();
}

/** Under `node --test`, a test file sends its results through stdout, serialised by V8. */
export const isTestResult = (chunk: string | Uint8Array): boolean =>
  chunk[0] === 0xff && isNodeTest();

export const nodeHost = (): Host => ({ count() {}, setUpHint: setUpHint(), testFolder });

/** For another runner, or none, the report has a general hint. */
function setUpHint(): string | undefined {
  const { suiteSetup, specify } = globalThis as Record<string, unknown>;
  // These globals are Mocha's alone, in its two usual interfaces.
  const isMocha = nodeProcess?.argv && typeof (specify ?? suiteSetup) === "function";
  const advice = isMocha ? "mocha --require" : isNodeTest() && "node --test --import";
  return advice ? `To see the parts, run ${advice} babel-plugin-wrong/register.` : undefined;
}
