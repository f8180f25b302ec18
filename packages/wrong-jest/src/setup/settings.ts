/** Loaded outside the sandbox, so that it lasts from one test file to the next. */
import type { Parsed } from "babel-plugin-wrong/internal/runner";
import { readSettings } from "babel-plugin-wrong/internal/transform";

const warned = new Set<string>();

/** The settings for a folder, less the warnings that this process has given already. */
export function readOnce(folder: string, environment: NodeJS.ProcessEnv): Parsed {
  const parsed = readSettings(folder, environment);
  const warnings = parsed.warnings.filter((warning) => !warned.has(warning));
  for (const warning of warnings) warned.add(warning);
  return { ...parsed, warnings };
}
