/**
 * `expect` keeps its call, and so its verdict, its count and its error. The runtime is offered what
 * it returns, and may exchange that for an object whose matcher adds the parts to a failure:
 *
 *     expect(a.b).not.toBe(1)
 *     globalThis.Object((
 *       r = [], r.x = expect(r[1] = (r[2] = a).b).not,
 *       globalThis.$wrongExpect?.(r, "toBe", site, expect), r.x
 *     )).toBe(1)
 *
 * `Object` changes nothing. It keeps a line without a semicolon from running into a parenthesis.
 */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { COPY_HOOK, EXPECT_HOOK } from "../protocol";
import { declareRecord } from "./declarations";
import * as emit from "./emit";
import type { Assertion } from "./find";
import type { Place } from "./places";
import { spelledAgain } from "./plain";
import { isWrittenOut } from "./policy";
import { Recorder } from "./recorder";
import type { Source } from "./source";
import { lastName, replaceInner, rootOf, unwrap } from "./syntax";
import { Table } from "./table";

/** Returns whether it changed the call. */
export function rewriteExpect({ call, callee }: Assertion, source: Source): boolean {
  const member = unwrap(call.node.callee) as t.MemberExpression;
  const matcher = lastName(member)!;
  const expect = rootOf(member) as t.CallExpression;
  const args = expect.arguments as t.Expression[];
  const expectAgain = spelledAgain(expect.callee);
  // A snapshot matcher finds its own call in the stack, and reports a failure without throwing.
  if (!expectAgain || matcher.includes("Snapshot") || !args[0] || !hasParts(args[0])) return false;
  const table = Table.of(unwrap(args[0]), source.code);
  if (!table) return false;

  const record = source.variables.fresh();
  const recorder = new Recorder(table, source, callee, record);
  const value = recorder.part(args[0], "implied");
  if (!recorder.hasStores) return false;
  args[0] = replaceInner(value, (inner) => recorder.store(1, inner));

  const hook = (): t.Expression => emit.global(EXPECT_HOOK);
  const start = recorder.usesHook ? [emit.optionalProperty(hook(), COPY_HOOK)] : [];
  const evidence = [emit.name(record), emit.string(matcher), emit.string(recorder.site("p"))];
  const offer = emit.optionalCall(hook(), [...evidence, expectAgain]);
  const exchanged = emit.exchange(record, member.object, offer);
  exchanged.expressions.unshift(emit.assign(emit.name(record), emit.array(...start)));
  member.object = emit.call(emit.global("Object"), exchanged);
  declareRecord(record, call, source.variables);
  return true;
}

/** The matcher has shown all that a literal or a function holds. */
const hasParts = (argument: t.Node): boolean =>
  argument.type !== "SpreadElement" && !isWrittenOut(unwrap(argument));

/** Has the file load the runtime, which defines the hook, in the way that it loads other modules. */
export function loadRuntime({ node, path }: Place, { options, variables }: Source): void {
  // Whatever defines those globals has loaded it.
  if (options.globals.length > 0) return;
  const { body } = node as t.Program;
  const isModule = body.some(({ type }) => /^(?:Import|Export\w+)Declaration$/.test(type));
  body.unshift(
    isModule
      ? emit.bareImport(options.runtime)
      : emit.variables([variables.fresh()], emit.requireIfAble(options.runtime)),
  );
  path?.scope.registerDeclaration(path.get("body.0") as NodePath);
}
