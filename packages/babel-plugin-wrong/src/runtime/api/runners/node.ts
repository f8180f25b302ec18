/** Plain Node as the runtime's host: under `node:test`, Mocha or another runner, or with none. */
import { hintToSetUp, type Host } from "../../shared/host";
import { builtIn, environment, nodeProcess } from "../../shared/platform";

const isNodeTest = (): boolean => environment()?.NODE_TEST_CONTEXT !== undefined;

/** Where the settings are looked for. `node --test` starts a process for each test file. */
function testFolder(): string {
  const file = isNodeTest() && nodeProcess!.argv[1];
  return file ? builtIn("path")!.dirname(file) : nodeProcess!.cwd();
}

/** Under `node --test`, a test file sends its results through stdout, serialised by V8. */
export const isTestResult = (chunk: string | Uint8Array): boolean =>
  chunk[0] === 0xff && isNodeTest();

export const nodeHost = (): Host => ({ count() {}, setUpHint: hintToSetUp(step()), testFolder });

function step(): string {
  const register = "babel-plugin-wrong/register";
  const compile = "compile this file with babel-plugin-wrong or swc-plugin-wrong";
  if (!nodeProcess?.argv) return compile;
  const { suiteSetup, specify } = globalThis as Record<string, unknown>;
  // Only Mocha defines these globals, in its BDD and TDD interfaces.
  if (typeof (specify ?? suiteSetup) === "function") return `run mocha --require ${register}`;
  if (isNodeTest()) return `run node --test --import ${register}`;
  return `set NODE_OPTIONS="--import ${register}", or ${compile}`;
}
