/** Finds the optional peers, and the build of the plugin that this @swc/core can load. */
import { brief } from "./errors";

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
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const line = major * 1000 + minor;
  if (line < 1015) throw cannotLoad(version);
  const wasm = require.resolve(line === 1015 ? "swc-plugin-wrong/1.15" : "swc-plugin-wrong");
  return { version, isTested: line <= 1016, wasm, transformer };
}

function findPeer(name: string, file = ""): string {
  try {
    return require.resolve(name + file, { paths: [__dirname, process.cwd()] });
  } catch {
    throw brief(`wrong-jest/swc needs ${name}, which is not installed. ${REMEDY}`);
  }
}

export const cannotLoad = (version: string): Error =>
  brief(`wrong-jest/swc cannot load its plugin into @swc/core ${version}. ${REMEDY}`);
