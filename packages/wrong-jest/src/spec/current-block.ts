import { misuse, type ApiFunction } from "babel-plugin-wrong/internal/checks";
import { openBlock, type DefinedBlock } from "../jest-internals/test-tree";

/** The `describe` that is being defined, or the file's own block. */
export function currentBlock(called: ApiFunction): DefinedBlock {
  const block = openBlock();
  if (block === "no jest-circus") {
    throw misuse(
      called,
      `${called.name} needs the jest-circus of Jest 29 or 30. If Jest's config has a testRunner, remove it.`,
    );
  }
  if (block === "tests have started") {
    throw misuse(
      called,
      `${called.name} was called after the tests had started. ` +
        "Call it in a describe, or at the top of the file.",
    );
  }
  return block;
}
