/** Asks the project's Vitest. */
import { normalize } from "node:path";
import { runJob } from "./child";
import { binOf, resolveFrom, type Runner, type Suite } from "./runner";
import { Stop } from "./stop";
import type { Listed } from "./launch";

export function vitestIn(root: string, cwd: string, args: string[]): Runner {
  const bin = binOf("vitest", root);

  async function suite(): Promise<Suite> {
    const { answer, output } = await runJob<Listed[]>(
      () => ({ task: "list for vitest", bin, args }),
      cwd,
    );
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
    jobToRun: (files, answerFile) => ({
      task: "vitest",
      bin,
      args: [
        ...["run", ...files, ...args],
        ...["--bail=0", "--coverage.enabled=false", "--allowOnly", "--includeTaskLocation"],
        ...["--reporter=default", "--reporter=json", `--outputFile.json=${answerFile}`],
      ],
    }),
    fileIsDone: /^ [✓❯↓] .*\(\d+ tests?\b/gm,
  };
}
