/** Asks the project's Jest, through its command line. */
import { readdirSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { runJob } from "./child";
import { binOf, manifestIn, resolveFrom, type Runner, type Suite } from "./runner";
import { Stop } from "./stop";

interface ProjectConfig {
  rootDir: string;
  automock: boolean;
  setupFilesAfterEnv: string[];
  transform: [pattern: string, path: string][];
}

/** The end of the path of the set-up file that the presets and `withWrong` add. */
const SETUP = join("wrong-jest/dist/setup/index.js");

/** A config may print things of its own around these. */
const SHOWN_CONFIG = /^\{\r?\n {2}"configs"[^]*?^\}/m;
const LISTED_FILES = /^\[(?:".*")?\]$/m;

export function jestIn(root: string, cwd: string, args: string[]): Runner {
  const bin = binOf("jest", root);

  async function suite(): Promise<Suite> {
    // `--debug` prints the config too, which saves starting Jest again for `--showConfig`.
    const flags = ["--listTests", "--json", "--debug"];
    const { output } = await runJob(() => ({ task: "jest", bin, args: [...args, ...flags] }), cwd);
    const [shown, listed] = [SHOWN_CONFIG.exec(output)?.[0], LISTED_FILES.exec(output)?.[0]];
    if (!shown || !listed) {
      throw new Stop(
        `Jest could not list its files:\n\n${output.replace(SHOWN_CONFIG, "").trim()}`,
      );
    }
    const { configs } = JSON.parse(shown) as { configs: ProjectConfig[] };
    const files = JSON.parse(listed) as string[];
    const isSetUp = (config: ProjectConfig): boolean =>
      config.setupFilesAfterEnv.some((path) => path.endsWith(SETUP));
    const owners = (file: string): ProjectConfig[] => {
      const around = configs.filter(({ rootDir }) => file.startsWith(rootDir + sep));
      return around.length > 0 ? around : configs;
    };
    return {
      files,
      automocked: configs.filter(({ automock }) => automock).map(({ rootDir }) => rootDir),
      missingFor(wanted) {
        const file = wanted.find((each) => !owners(each).some(isSetUp));
        return file && advice(owners(file)[0]!, root, configs.length > 1);
      },
    };
  }

  return {
    name: "jest",
    suite,
    jobToRun: (files, answerFile) => ({
      task: "jest",
      bin,
      args: [
        ...args,
        ...["--ci", "--bail=0", "--coverage=false", "--forceExit", "--reporters=default"],
        ...["--json", `--outputFile=${answerFile}`, "--testLocationInResults", "--runTestsByPath"],
        ...files,
      ],
    }),
    fileIsDone: /^\s*(?:PASS|FAIL) /gm,
  };
}

function advice({ transform }: ProjectConfig, root: string, hasProjects: boolean): string {
  const file = readdirSync(root).find((name) => name.startsWith("jest.config."));
  const { jest } = manifestIn(root);
  const isPlain =
    !hasProjects && transform.length === 1 && transform[0]![1].split(sep).includes("babel-jest");
  const isJson = !file || file.endsWith(".json");
  const where = file ? basename(file) : jest ? 'the "jest" key of package.json' : undefined;
  const install = resolveFrom(root, "wrong-jest") ? "" : "Install wrong-jest in this project. ";

  if (isPlain && !where)
    return `${install}Add this to package.json:\n\n  "jest": { "preset": "wrong-jest" }`;
  if (isPlain) {
    return `${install}Add this to ${where}:\n\n  ${isJson ? '"preset"' : "preset"}: "wrong-jest"`;
  }
  const isModule = /\.m?ts$|\.mjs$/.test(file ?? "") || manifestIn(root).type === "module";
  const lines =
    isModule && !file?.endsWith(".cjs")
      ? 'import { withWrong } from "wrong-jest";\n  export default withWrong(config);'
      : 'module.exports = require("wrong-jest").withWrong(config);';
  const move = isJson
    ? "Move your Jest config to jest.config.js, and wrap it"
    : `Wrap the config in ${where}`;
  return `${install}${move}:\n\n  ${lines}`;
}
