/** Asks the project's Vitest. */
import { join, normalize } from "node:path";
import { runNode } from "./child";
import { binOf, resolveFrom, type Runner, type Suite } from "./runner";
import { Stop } from "./stop";
import type { Listed } from "./vitest-list";

export function vitestIn(root: string, cwd: string, args: string[]): Runner {
  const bin = binOf("vitest", root);

  async function suite(): Promise<Suite> {
    const script = join(__dirname, "vitest-list.js");
    const { answer, output } = await runNode<Listed[]>((file) => [script, file, bin, ...args], cwd);
    if (!answer) throw new Stop(`Vitest could not read its config:\n\n${output.trim()}`);
    const listed = answer.map((each) => ({ ...each, file: normalize(each.file) }));
    const lacking = new Set(listed.filter(({ hasWrong }) => !hasWrong).map(({ file }) => file));
    const isNowhere = listed.length > 0 && listed.every(({ hasWrong }) => !hasWrong);
    const isInstalled = resolveFrom(root, "babel-plugin-wrong/runtime") !== undefined;
    return {
      files: [...new Set(listed.map(({ file }) => file))],
      automocked: [],
      missingFor: (files) =>
        isNowhere || files.some((file) => lacking.has(file))
          ? `${isInstalled ? "" : "Install babel-plugin-wrong in this project. "}Add this to your ` +
            'Vitest config:\n\n  import wrong from "babel-plugin-wrong/vite";\n  plugins: [wrong()]'
          : undefined,
    };
  }

  return {
    name: "vitest",
    suite,
    argsToRun: (files, answerFile) => [
      ...[bin, "run", ...files, ...args],
      ...["--bail=0", "--coverage.enabled=false", "--allowOnly", "--includeTaskLocation"],
      ...["--reporter=default", "--reporter=json", `--outputFile.json=${answerFile}`],
    ],
    fileIsDone: /^ [✓❯↓] .*\(\d+ tests?\b/gm,
  };
}
