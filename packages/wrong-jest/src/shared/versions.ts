/** True when `version` is of the given line, such as "30.5", or of a later one. */
export const isAtLeast = (version: string, line: string): boolean =>
  version.localeCompare(line, "en", { numeric: true }) >= 0;
