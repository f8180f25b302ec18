import type { Circus } from "@jest/types";
import { misuse, type ApiFunction } from "babel-plugin-wrong/internal/checks";
import { circusState } from "../jest-internals/circus";

/** The `describe` that is being defined, or the file's own block. */
export function currentBlock(called: ApiFunction): Circus.DescribeBlock {
  const state = circusState();
  if (!state) {
    throw misuse(called, `${called.name} needs jest-circus. Remove testRunner from Jest's config.`);
  }
  if (state.hasStarted) {
    throw misuse(
      called,
      `${called.name} was called after the tests had started. ` +
        "Call it in a describe, or at the top of the file.",
    );
  }
  return state.currentDescribeBlock;
}
