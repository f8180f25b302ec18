/** Searching upwards for a config file. */
import { statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

/** The nearest file of that name in `folder` or above it. The search ends with the folder `last`. */
export function findUp(name: string, folder: string, last?: string): string | undefined {
  const path = join(folder, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  const parent = dirname(folder);
  return folder === last || parent === folder ? undefined : findUp(name, parent, last);
}

export const isInside = (path: string, folder: string): boolean =>
  path.startsWith(join(folder, sep));
