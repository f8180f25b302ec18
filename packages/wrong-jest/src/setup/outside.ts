/** The part of the set-up that runs outside the sandbox, and lasts from one test file to the next. */
import type { Parsed } from "babel-plugin-wrong/internal/runner";
import { readSettings } from "babel-plugin-wrong/internal/transform";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

export { defineEarlyExpectHook } from "babel-plugin-wrong/internal/transform";

const warned = new Set<string>();

export interface Plan {
  settings: Parsed;
  /** True when the runtime should load before the test file does. */
  needsRuntime: boolean;
}

export function planFor(testPath: string | undefined, environment: NodeJS.ProcessEnv): Plan {
  const settings = settingsFor(testPath, environment);
  const { known, aliases, warnings } = settings;
  const hasWork = known.requireAssertions || aliases.length + warnings.length > 0;
  return { settings, needsRuntime: hasWork || mayUseGlobals(testPath) };
}

/**
 * The globals load the runtime when they are first read. That may be in a test that has mocked the
 * file system, where nothing can load, so a file that may name one does not wait. A needless "yes"
 * costs only time. A helper that alone names a global gets no such care.
 */
function mayUseGlobals(testPath: string | undefined): boolean {
  try {
    return /\b(?:assert|deny)\b/.test(readFileSync(testPath!, "latin1"));
  } catch {
    return true;
  }
}

/** The settings for a test file, less the warnings that this process has given already. */
function settingsFor(testPath: string | undefined, environment: NodeJS.ProcessEnv): Parsed {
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
