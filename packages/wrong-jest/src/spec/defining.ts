import type { Circus } from "@jest/types";
import { misuse, type Entry } from "babel-plugin-wrong/internal/runtime/error";
import { circusState } from "../setup/circus";

/** The `describe` that is being defined, or the file's own block. */
export function currentBlock(entry: Entry): Circus.DescribeBlock {
  const state = circusState();
  if (!state) {
    throw misuse(entry, `${entry.name} needs jest-circus. Remove testRunner from Jest's config.`);
  }
  if (state.hasStarted) {
    throw misuse(
      entry,
      `${entry.name} was called after the tests had started. ` +
        "Call it in a describe, or at the top of the file.",
    );
  }
  return state.currentDescribeBlock;
}
