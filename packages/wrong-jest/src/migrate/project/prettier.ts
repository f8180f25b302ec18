/** Keeps a file formatted, if the project's Prettier had formatted it. */
import { join } from "node:path";
import { resolveFrom } from "./runner";

export type Format = (text: string) => Promise<string>;

/** What Prettier 2 and 3 have in common. */
interface Prettier {
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
  resolveConfig(path: string, options: object): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** Returns nothing for a file that is to be left as it is written. */
export type Formatter = (path: string, original: string) => Promise<Format | undefined>;

export function formatterIn(root: string, onProblem: (problem: string) => void): Formatter {
  const entry = resolveFrom(root, "prettier");
  return async (path, original) => {
    if (!entry) return undefined;
    try {
      const prettier = require(entry) as Prettier;
      const ignorePath = join(root, ".prettierignore");
      if ((await prettier.getFileInfo(path, { ignorePath })).ignored) return undefined;
      const config = await prettier.resolveConfig(path, { editorconfig: true });
      const format: Format = async (text) => prettier.format(text, { ...config, filepath: path });
      return (await format(original)) === original ? format : undefined;
    } catch (error) {
      // Syntax that is newer than this Prettier cannot have been formatted by it.
      if (!(error instanceof SyntaxError))
        onProblem(String((error as Error).message).split("\n")[0]!);
      return undefined;
    }
  };
}
