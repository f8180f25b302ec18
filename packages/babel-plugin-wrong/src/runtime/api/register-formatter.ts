import { misuse } from "../shared/error";
import type { Formatter } from "../shared/formatter";
import { state } from "../shared/state";

/** Later formatters are asked first, and all before Wrong's own. Returns a function to undo it. */
export function registerFormatter(formatter: Formatter): () => void {
  const { name, describe, print } = (formatter ?? {}) as Partial<Formatter>;
  const methods = [describe, print].filter((method) => method !== undefined);
  const isValid =
    typeof name === "string" &&
    methods.length > 0 &&
    methods.every((method) => typeof method === "function");
  if (!isValid) {
    throw misuse(
      registerFormatter,
      "registerFormatter needs an object with a name, and a describe or print method: " +
        '{ name: "money", describe(comparison) { … } }.',
    );
  }
  state.formatters = [formatter, ...state.formatters];
  return () => {
    state.formatters = state.formatters.filter((each) => each !== formatter);
  };
}
