/** The parts of a member or a call: its object, its key, its callee and its arguments. */
import type * as t from "@babel/types";
import { recordCallback } from "./bodies";
import * as emit from "./emit";
import { recordSpread } from "./literals";
import { hasNamespace, isIterator, isMutator, isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import { isPredicate, recordPredicate, searchOf, type Search } from "./searches";
import {
  continuesChain,
  isFunctionLiteral,
  isMember,
  replaceInner,
  unwrap,
  type Call,
  type Link,
  type Member,
} from "./syntax";

export function recordLink(link: Link, recorder: Recorder): Link {
  return isMember(link) ? recordMember(link, recorder, false) : recordCall(link, recorder);
}

function recordMember(member: Member, recorder: Recorder, isMutated: boolean): Member {
  if (!hasNamespace(member, recorder.findings)) {
    member.object = replaceInner(member.object, (object) => {
      if (continuesChain(member, object)) return recordJoined(object, recorder);
      const needsCopy = isMutated && !isWrittenOut(object) && recorder.table.covers(object);
      return needsCopy ? recordMutated(object, recorder) : recorder.part(object);
    });
  }
  if (member.computed) member.property = recorder.part(member.property as t.Expression);
  return member;
}

function recordCall(call: Call, recorder: Recorder): Call {
  const callee = unwrap(call.callee as t.Expression);
  const takesCallback = isIterator(callee);
  const search = searchOf(call, recorder);
  if (continuesChain(call, callee) && !isMember(callee)) {
    if (recorder.table.covers(callee)) recorder.table.add("callee", callee);
    recordJoined(callee, recorder);
  } else {
    call.callee = recordCallee(call.callee as t.Expression, recorder);
  }
  recordArguments(call, recorder, takesCallback, search);
  return call;
}

/** In `f?.(x).y`, a store around `f?.(x)` would end the chain. Only what is inside is recorded. */
function recordJoined(link: Link, recorder: Recorder): Link {
  if (recorder.table.covers(link)) {
    recorder.table.add("link", link);
    recorder.deeper(() => recordLink(link, recorder));
  }
  return link;
}

/** A method keeps its `this`: `o.m` becomes `(r[2] = o).m`, never `(r[1] = o.m)`. */
export function recordCallee(callee: t.Expression, recorder: Recorder): t.Expression {
  return replaceInner(callee, (node) => {
    if (!recorder.table.covers(node)) return node;
    recorder.table.add("callee", node);
    if (isMember(node)) return recordMember(node, recorder, isMutator(node));
    // A bare name stays bare, for `eval` and `require`.
    const kind = kindOf(node);
    return kind === "name" || kind === "value" ? node : recorder.part(node);
  });
}

export function recordArguments(
  call: Call | t.NewExpression,
  recorder: Recorder,
  takesCallback = false,
  search?: Search,
): void {
  call.arguments = call.arguments.map((argument, at) => {
    if (argument.type === "SpreadElement") return recordSpread(argument, recorder);
    if (argument.type === "ArgumentPlaceholder") return argument;
    const fn = unwrap(argument);
    const isCallback = takesCallback && isFunctionLiteral(fn) && !fn.async && !fn.generator;
    if (isCallback) {
      recordCallback(fn, recorder, search);
      return argument;
    }
    return search && isPredicate(fn, at)
      ? recordPredicate(argument, at, search, recorder)
      : recorder.part(argument);
  });
}

/** `jobs` becomes `(r[4] = jobs, r[3] = r[0]?.(r[4]), r[4])`, which leaves a copy in slot 3. */
function recordMutated(receiver: t.Expression, recorder: Recorder): t.Expression {
  const copySlot = recorder.table.add("copy", receiver);
  const readBack = (): t.Expression => emit.slot(recorder.record, copySlot + 1);
  recorder.usesHook = true;
  return emit.sequence(
    recorder.part(receiver),
    recorder.store(copySlot, emit.copy(recorder.outerRecord, readBack())),
    readBack(),
  );
}
