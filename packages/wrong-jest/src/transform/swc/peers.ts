/** Finds the optional peers, and the build of the plugin that this @swc/core can load. */
import { stacklessError } from "../../shared/stackless-error";
import { isAtLeast } from "../../shared/versions";

export interface Swc {
  version: string;
  /** False for a version newer than any that the plugin was tried with. */
  isTested: boolean;
  wasm: string;
  transformer: string;
}

const REMEDY =
  "It works with @swc/core 1.15 and 1.16. To install one, run:\n\n" +
  "  npm install --save-dev @swc/core@1.16 @swc/jest\n";

export function findSwc(): Swc {
  const { version } = require(findPeer("@swc/core", "/package.json")) as { version: string };
  const transformer = findPeer("@swc/jest");
  if (!isAtLeast(version, "1.15")) throw cannotLoad(version);
  const wasm = require.resolve(`swc-plugin-wrong${isAtLeast(version, "1.16") ? "" : "/1.15"}`);
  return { version, isTested: !isAtLeast(version, "1.17"), wasm, transformer };
}

function findPeer(name: string, file = ""): string {
  try {
    return require.resolve(name + file, { paths: [__dirname, process.cwd()] });
  } catch {
    throw stacklessError(`wrong-jest/swc needs ${name}, which is not installed. ${REMEDY}`);
  }
}

export const cannotLoad = (version: string): Error =>
  stacklessError(`wrong-jest/swc cannot load its plugin into @swc/core ${version}. ${REMEDY}`);
