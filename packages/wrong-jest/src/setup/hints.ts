/** Says why the claim that is failing now has no parts, when the cause lies with its whole file. */
import { basename, sep } from "node:path";
import { currentFrames, isOwnFile } from "../shared/call-sites";
import { compiled, reasonFor } from "../shared/compiled-files";

const IN_JEST = /[\\/]node_modules[\\/](?:@jest[\\/]|jest-(?:circus|each|jasmine2|runner)[\\/])/;

/** Returns nothing when the file was compiled as it should be, and the call is what was missed. */
export function whyNoParts(testPath: string | undefined): string | undefined {
  // An async claim can fail with none of the user's frames on the stack.
  const file = callingFile() ?? testPath;
  if (file === undefined) return undefined;
  const name = basename(file);

  const reason = reasonFor(file);
  if (reason) return `There are no parts, because ${reason}`;
  if (compiled.files.has(file)) return undefined;
  if (file.includes(`${sep}node_modules${sep}`)) {
    return `To see the parts, let Jest compile ${name}: transformIgnorePatterns leaves out its package.`;
  }
  return compiled.usesWithWrong
    ? `There are no parts, because ${name} matches transformIgnorePatterns, or a transform that ` +
        "was added to the config after withWrong had run."
    : `Wrong's preset did not compile ${name}. To see the parts, take it out of ` +
        "transformIgnorePatterns, or, if it has a transform of yours, wrap the config in withWrong().";
}

const callingFile = (): string | undefined =>
  currentFrames().find(({ file }) => file && !isOwnFile(file) && !IN_JEST.test(file))?.file;
