/** The part of the set-up that runs outside the sandbox, and lasts from one test file to the next. */
import type { Parsed } from "babel-plugin-wrong/internal/runner";
import { readSettings } from "babel-plugin-wrong/internal/transform";
import { dirname } from "node:path";

const warned = new Set<string>();

/** The settings for a test file, less the warnings that this process has given already. */
export function settingsFor(testPath: string | undefined, environment: NodeJS.ProcessEnv): Parsed {
  const parsed = readSettings(testPath ? dirname(testPath) : process.cwd(), environment);
  const warnings = parsed.warnings.filter((warning) => !warned.has(warning));
  for (const warning of warnings) warned.add(warning);
  return { ...parsed, warnings };
}

export const loadReports = (): unknown => require("babel-plugin-wrong/internal/report");

export const loadPicking = (): typeof import("../picking/selector") =>
  require("../picking/selector") as typeof import("../picking/selector");

export const loadHints = (): typeof import("./hints") =>
  require("./hints") as typeof import("./hints");
