/** The current stack, as V8's frames rather than as text. */
import { dirname, isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";

export interface Frame {
  /** Absent for built-in functions and for Node's own modules. */
  file: string | undefined;
  name: string | null;
}

export const OWN_FOLDERS = [__dirname, dirname(require.resolve("babel-plugin-wrong"))].map(dirname);

export const isOwnFile = (file: string): boolean =>
  OWN_FOLDERS.some((folder) => file.startsWith(folder + sep));

/** Innermost first. */
export function currentFrames(): Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = Infinity;
    Error.prepareStackTrace = (_, sites) => sites.map(frameOf);
    return new Error().stack as unknown as Frame[];
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function frameOf(site: NodeJS.CallSite): Frame {
  const name = site.getFileName() ?? "";
  const file = name.startsWith("file:") ? fileURLToPath(name) : name;
  return { file: isAbsolute(file) ? file : undefined, name: site.getFunctionName() };
}
