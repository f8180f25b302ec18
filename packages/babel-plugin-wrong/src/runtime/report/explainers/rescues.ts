/** A claim about what `rescuing` gave: that nothing was thrown, or what was and where. */
import { framesOf, placeOf } from "../../shared/error";
import { line, textOf, type Line } from "../../shared/lines";
import { nodeProcess } from "../../shared/platform";
import type { CalmRescue } from "../../shared/state";
import { isCompared, isRescue, linksOf, unnamed, type Part } from "../claim";
import { raisesLines, valueLines } from "../layout";
import { errorHead } from "../print";
import type { Explainer } from "./explainer";

export const rescues: Explainer = (decision, printer, next) => {
  const { found, wanted, relation } = decision;
  const { lastRescue, calmRescues } = printer.world;
  const links = linksOf(found.part);
  const rescue = links.find(isRescue);
  const calmLines = (words: string, calm?: CalmRescue): Line[] =>
    calm?.returned === undefined
      ? [line(words)]
      : valueLines("", calm.returned, printer, {
          lines: printer.whole(calm.returned, 150) ? 3 : 1,
          verb: `${words}, and returned `,
        });
  if (!rescue?.ran) {
    // A variable that was used as an error and is undefined most likely came from `rescuing`.
    const root = links.at(-1);
    const isError = root?.kind === "name" && (links.length > 1 || relation?.asks === "class");
    if (!lastRescue || !isError || !root.ran || root.value !== undefined) return undefined;
    return [...next(), ...calmLines("The last rescuing threw nothing", lastRescue)];
  }
  const { value } = rescue;
  if (value === undefined)
    return calmLines("it threw nothing", calmOf(links.findLast(isRescue)!, calmRescues));

  const isItself = rescue === found.part && !isCompared(decision, "equality", "item");
  const saysAll = isItself && (decision.holds || !wanted || wanted.isSaid);
  const rest = saysAll
    ? []
    : next({ ...decision, found: decision.thrown ? found : unnamed(found.value) });
  const head = errorHead(value, printer.timeLimit);
  const place =
    head &&
    printer.timeLimit.attempt(() => placeOf(framesOf(value as Error), nodeProcess?.cwd?.()));
  // The message is said once.
  const [title = "", message = ""] = head?.split(/: ([^]*)/) ?? [];
  const bare = (text: string): string => text.replaceAll("\\", "");
  const opening = bare(message).split("\n")[0]!.slice(0, 40);
  if (
    head &&
    (found.value === message || rest.some((each) => bare(textOf(each)).includes(opening)))
  ) {
    return [line("it threw ", ["error", title], ["note", place ? `, at ${place}` : ""]), ...rest];
  }
  // For a thrown `undefined`, `rescuing` gives an object that says so.
  const isUndefined = printer.whole(value, 30) === "{ threw: undefined }";
  const lines = raisesLines("", isUndefined ? undefined : value, printer, "it threw ");
  if (place) lines.at(-1)!.spans.push(["note", ` (at ${place})`]);
  return [...lines, ...rest];
};

/** An async call is known by its promise. The others were the last to end, unless the claim waited. */
function calmOf(call: Part, rescues: CalmRescue[]): CalmRescue | undefined {
  if (call.value !== undefined) return rescues.find(({ promise }) => promise === call.value);
  const later = call.site.bySlot.filter((part) => part?.ran && part.end > call.end);
  const calmSince = later.filter((part) => isRescue(part) && part!.value === undefined).length;
  const hasWaited = later.some((part) => part!.kind === "await");
  return hasWaited ? undefined : rescues.filter(({ promise }) => !promise).at(-1 - calmSince);
}
