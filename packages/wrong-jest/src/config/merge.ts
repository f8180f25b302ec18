/** What `withWrong` does to a config. */
import { resolve } from "node:path";
import { picking, REPORTER, SETUP } from "./files";
import { loadPreset, type ModuleSetting, type JestConfig } from "./jest-config";
import { mergeTransforms } from "./transforms";
import type { WithWrongOptions } from "./with-wrong";

export function addWrong(config: unknown, options: WithWrongOptions = {}): unknown {
  checkOptions(options);
  if (typeof config === "function") return async () => addWrong(await config(), options);
  if (config instanceof Promise) return config.then((value) => addWrong(value, options));
  if (typeof config !== "object" || config === null || Array.isArray(config)) {
    throw new TypeError("withWrong needs a Jest config: module.exports = withWrong({ … }).");
  }
  const given = { ...picking(), ...config } as JestConfig;
  const root = resolve(given.rootDir ?? ".");
  const preset = loadPreset(given.preset, root);
  const reporters = withReporter(given.reporters ?? preset.reporters);
  if (!given.projects) return { ...addToProject(given, preset, options), reporters };

  // A project that is named by its path has a config file of its own, to be wrapped there.
  const projects = given.projects.map((project) => {
    if (typeof project === "string") return project;
    const own = resolve(root, project.rootDir?.replace("<rootDir>", ".") ?? ".");
    return addToProject(project, loadPreset(project.preset, own), options);
  });
  return { ...given, projects, reporters };
}

function addToProject(
  config: JestConfig,
  preset: JestConfig,
  options: WithWrongOptions,
): JestConfig {
  const setUps = config.setupFilesAfterEnv ?? [];
  // Jest puts the preset's list before this one.
  const hasSetUp = [...(preset.setupFilesAfterEnv ?? []), ...setUps].includes(SETUP);
  return {
    ...config,
    transform: mergeTransforms(
      { ...config.transform, ...preset.transform, ...config.transform },
      options,
    ),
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
