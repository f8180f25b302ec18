/** The rules for mocks. */
import { requireSameEquality } from "./contents";
import { leave } from "./reasons";
import { argumentsOf, either, is, onlyArgument, type Claim, type Rule, type Use } from "./rule";

/** A missing mock must throw, and not end an optional chain. */
const recordOf = (use: Use, name: string): string =>
  use.isNot && use.a.isOptional ? leave("unknown-type") : `${use.mock()}.mock.${name}`;

const calledTimes = (use: Use, times: string): Claim =>
  `${recordOf(use, "calls")}.length ${is(use)} ${times}`;

function compared(use: Use, helper: "contains" | "equal", record: string, from = 0): Claim {
  requireSameEquality(use, use.args.slice(from));
  return either(use, `${use.helper(helper)}(${recordOf(use, record)}, ${use.list(from)})`);
}

function toHaveBeenCalled(use: Use): Claim {
  argumentsOf(use, 0);
  return `${recordOf(use, "calls")}.length ${use.isNot ? "===" : ">"} 0`;
}

function toHaveBeenNthCalledWith(use: Use): Claim {
  const nth = use.args[0]?.literal;
  if (typeof nth !== "number" || !Number.isInteger(nth) || nth < 1) leave("arguments");
  return compared(use, "equal", `calls[${nth - 1}]`, 1);
}

function toHaveReturnedWith(use: Use): Claim {
  const b = onlyArgument(use);
  requireSameEquality(use, [b]);
  const result = `{ type: ${use.quoted("return")}, ${b.text === "value" ? b : `value: ${b}`} }`;
  return either(use, `${use.helper("contains")}(${recordOf(use, "results")}, ${result})`);
}

export const MOCKS: Record<string, Rule> = {
  toHaveBeenCalled,
  toHaveBeenCalledTimes: (use) => {
    const b = onlyArgument(use);
    // `!==` holds for all that is no count, where the matcher fails.
    if (use.isNot && !Number.isInteger(b.literal) && b.kind !== "count") leave("unknown-type");
    return calledTimes(use, b.asSide);
  },
  toHaveBeenCalledOnce(use) {
    argumentsOf(use, 0);
    return calledTimes(use, "1");
  },
  toHaveBeenCalledWith: (use) => compared(use, "contains", "calls"),
  // Jest takes a mock that was never called to have been called last with nothing.
  toHaveBeenLastCalledWith: (use) =>
    use.isNot ? leave("loose-not") : compared(use, "equal", "lastCall"),
  toHaveBeenNthCalledWith: (use) => (use.isNot ? leave("loose-not") : toHaveBeenNthCalledWith(use)),
  toHaveReturnedWith,
};
