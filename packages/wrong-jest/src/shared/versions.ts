/** True when `version` is of the given line, such as "30.5", or of a later one. */
export function isAtLeast(version: string, line: string): boolean {
  // `localeCompare` could do it, but its first call takes some milliseconds.
  const own = version.split(".").map((part) => parseInt(part));
  const gaps = line.split(".").map((part, at) => own[at]! - Number(part));
  return (gaps.find((gap) => gap !== 0) ?? 0) >= 0;
}
