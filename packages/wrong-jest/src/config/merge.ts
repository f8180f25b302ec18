/** What `withWrong` does to a config. */
import { resolve } from "node:path";
import { replaceRootDir } from "../jest-internals/resolving";
import { currentConfigFile, type ConfigFile } from "./config-file";
import { picking, REPORTER, SETUP } from "./files";
import { loadPreset, type ModuleSetting, type JestConfig } from "./jest-config";
import { wrapTransforms } from "./transforms";
import type { WithWrongOptions } from "./with-wrong";

export function addWrong(
  config: unknown,
  options: WithWrongOptions = {},
  file: ConfigFile = currentConfigFile(),
): unknown {
  checkOptions(options);
  if (typeof config === "function") return async () => addWrong(await config(), options, file);
  if (config instanceof Promise) return config.then((value) => addWrong(value, options, file));
  if (typeof config !== "object" || config === null || Array.isArray(config)) {
    throw new TypeError("withWrong needs a Jest config: module.exports = withWrong({ … }).");
  }
  const given = { ...picking(), ...config } as JestConfig;
  const roots = file.folders.map((folder) => resolve(folder, given.rootDir ?? "."));
  const preset = loadPreset(given.preset, roots);
  // Jest reads reporters and projects from the root's config alone, and warns of them elsewhere.
  if (file.isProject) return addToProject(given, preset, roots, options);

  const reporters = withReporter(given.reporters ?? preset.reporters);
  const projects = (given.projects ?? preset.projects)?.map((project) => {
    // A project that is listed by its path has a config file of its own, to be wrapped there.
    if (typeof project === "string") return project;
    const own = file.folders.map((folder) =>
      resolve(replaceRootDir(folder, project.rootDir || "<rootDir>")),
    );
    return addToProject(project, loadPreset(project.preset, own), own, options);
  });
  // The root is a project too, if it has no others or if one of those paths leads back to it.
  const mayRun = !projects?.length || projects.some((project) => typeof project === "string");
  const root = mayRun ? addToProject(given, preset, roots, options) : given;
  return { ...root, ...(projects && { projects }), reporters };
}

function addToProject(
  config: JestConfig,
  preset: JestConfig,
  roots: string[],
  options: WithWrongOptions,
): JestConfig {
  const setUps = config.setupFilesAfterEnv ?? [];
  // Jest puts the preset's list before this one.
  const hasSetUp = [...(preset.setupFilesAfterEnv ?? []), ...setUps].includes(SETUP);
  // The config's patterns come first, and its entries win.
  const transform = { ...config.transform, ...preset.transform, ...config.transform };
  return {
    ...config,
    transform: wrapTransforms({ ...preset, ...config, transform }, roots, options),
    setupFilesAfterEnv: hasSetUp ? setUps : [SETUP, ...setUps],
  };
}

/** Ours takes the place of `default`. A list without `default` is left as it is. */
function withReporter(reporters: ModuleSetting[] = ["default"]): ModuleSetting[] {
  return reporters.map((entry) => {
    if (typeof entry === "string") return entry === "default" ? REPORTER : entry;
    return entry[0] === "default" ? [REPORTER, entry[1]] : entry;
  });
}

function checkOptions(options: WithWrongOptions): void {
  const { compiler = "babel", modules = [], ...unknown } = options;
  const [name] = Object.keys(unknown);
  if (name !== undefined) {
    throw new TypeError(`withWrong has no option "${name}". Its options are compiler and modules.`);
  }
  if (compiler !== "babel" && compiler !== "swc") {
    throw new TypeError('The compiler option of withWrong must be "babel" or "swc".');
  }
  if (!Array.isArray(modules) || !modules.every((each) => typeof each === "string")) {
    throw new TypeError("The modules option of withWrong must be an array of module names.");
  }
}
