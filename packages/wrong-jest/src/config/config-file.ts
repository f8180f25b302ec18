/**
 * What `withWrong` can learn of the config file that it is called in. Jest tells a config nothing,
 * neither its folder nor its role, so both are read from the stack.
 */
import { dirname, resolve } from "node:path";
import { currentFrames, isOwnFile } from "../shared/call-sites";

export interface ConfigFile {
  /** The folders that it may be in, the likeliest first. */
  folders: string[];
  /** True when another config lists this one under `projects`, by its path. */
  isProject: boolean;
}

const DEPENDENCY = /[\\/](?:node_modules[\\/]|\.pnp\.)/;

export function currentConfigFile(): ConfigFile {
  const frames = currentFrames();
  // These two are exported by jest-config. It reads the root directly, and projects in a loop.
  const reading = frames.findIndex(({ name }) => name === "readConfig");
  const readingAll = frames.findIndex(({ name }) => name === "readConfigs");

  // Jest loads the outermost of the user's files. The others are those that it requires.
  const files = (reading < 0 ? frames : frames.slice(0, reading))
    .flatMap(({ file }) => (file && !DEPENDENCY.test(file) && !isOwnFile(file) ? file : []))
    .reverse();
  const folders = files.map((file) => dirname(file));
  return {
    folders: [...new Set(reading < 0 ? [process.cwd(), ...folders] : [...folders, process.cwd()])],
    isProject: reading >= 0 && readingAll > reading + 1 && !standsInForRoot(folders[0]),
  };
}

/** `jest --projects a b` reads no root config, and takes the reporters from `a`. */
function standsInForRoot(folder: string | undefined): boolean {
  const { argv } = process;
  const first = argv.includes("--projects") && argv[argv.indexOf("--projects") + 1];
  if (!first || argv.some((argument) => /^(?:-c|--config)(?:=|$)/.test(argument))) return false;
  return folder === resolve(first) || folder === dirname(resolve(first));
}
