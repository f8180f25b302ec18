/** Optional chains. A store around `a?.b` would end the chain `a?.b.c`, so the chain is split. */
import type * as t from "@babel/types";
import { recordLink } from "./calls";
import * as emit from "./emit";
import { hasNamespace, isWrittenOut } from "./policy";
import type { Recorder } from "./recorder";
import { continuesChain, isMember, unwrap, type Link, type Member } from "./syntax";

/**
 * `a?.b.c` becomes `unlessNullish(r[3] = a, (r[2] = r[3].b).c)`: plain links behind one test.
 * Any other member or call needs no such care.
 */
export function recordChain(node: Link, recorder: Recorder): t.Expression {
  const links = linksOf(node);
  if (!shouldSplit(links, recorder)) return recordLink(node, recorder);

  const head = withoutOptional(links.pop()!) as Member;
  const rest = recordLink(
    links.reduceRight<Link>((inner, link) => withoutOptional(link, inner), head),
    recorder,
  );
  const stored = head.object;
  head.object = readBack(stored);
  return emit.unlessNullish(stored, readBack(stored), rest);
}

const innerOf = (link: Link): t.Expression =>
  unwrap((isMember(link) ? link.object : link.callee) as t.Expression);

/** The links from `node` in to the nearest `?.` member, outermost first. */
function linksOf(node: Link): Link[] {
  const links = [node];
  for (let inner = innerOf(node); continuesChain(links.at(-1)!, inner); inner = innerOf(inner)) {
    links.push(inner);
  }
  return links;
}

function shouldSplit(links: Link[], recorder: Recorder): boolean {
  const head = links.at(-1)!;
  const hasInnerPart = links.slice(0, -1).some(isMember);
  // `o.m?.()` cannot be taken apart without losing its `this`.
  const hasOptionalCall = links.some((link) => !isMember(link) && link.optional);
  if (!hasInnerPart || hasOptionalCall || !isMember(head)) return false;

  // The split reads the head's object back, so every level down to it must get its store.
  const object = innerOf(head);
  return (
    recorder.hasRoomFor(links.length) &&
    [...links, object].every((each) => recorder.table.covers(each)) &&
    !links.some((link) => isMember(link) && hasNamespace(link, recorder.findings)) &&
    !isWrittenOut(object)
  );
}

function withoutOptional(link: Link, inner: t.Expression = innerOf(link)): Link {
  return isMember(link)
    ? { ...link, type: "MemberExpression", object: inner, optional: undefined }
    : ({ ...link, type: "CallExpression", callee: inner, optional: undefined } as Link);
}

/** The slot that `r[3] = a` wrote, or that `(r[3] = a, …, r[3])` did. */
function readBack(stored: t.Expression): t.Expression {
  const store = stored.type === "SequenceExpression" ? stored.expressions[0] : stored;
  return structuredClone((store as t.AssignmentExpression).left as t.MemberExpression);
}
