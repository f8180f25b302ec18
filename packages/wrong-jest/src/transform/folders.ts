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

/** The most folders, counted from the top, that a file has in common with one of the others. */
export function sharedDepth(file: string, others: string[]): number {
  const differsAt = (other: string[]): number =>
    file.split(sep).findIndex((name, at) => name !== other[at]);
  return others.reduce((most, other) => Math.max(most, differsAt(dirname(other).split(sep))), 0);
}
