import type { Line } from "../../shared/lines";
import { LABEL_ROOM, type Compared, type Decision } from "../claim";
import type { Names } from "../layout";
import type { Printer } from "../print";

/**
 * Gives the answer to one kind of decision, and nothing for any other. `next` gives the answer of
 * the explainers after this one, to the same decision or to another, so that it can be added to.
 */
export type Explainer = (
  decision: Decision,
  printer: Printer,
  next: (other?: Decision) => Line[],
) => Line[] | undefined;

/** A collection or a text that prints in this many characters shows what it holds by itself. */
export const AT_A_GLANCE = 45;

/** A side is named by its own source, unless one is written out, or their labels are long or the same. */
export function namesOf({ found, wanted, relation }: Compared): Names {
  const isSought =
    relation.asks === "item" || (relation.asks === "search" && wanted.part?.kind === "call");
  const isWanted = wanted.isWrittenOut || wanted.isSaid || relation.isPattern || isSought;
  const areNames = [found, wanted].every(
    ({ isWhole, label }) => isWhole && label.length <= LABEL_ROOM,
  );
  if (isWanted || !areNames || found.label === wanted.label) {
    return { first: found.isWhole && !found.isWrittenOut ? found.label : "" };
  }
  return { first: found.label, second: wanted.label };
}
