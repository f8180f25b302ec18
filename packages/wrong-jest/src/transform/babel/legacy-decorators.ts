/**
 * A Babel plugin that compiles decorators as tsc's `experimentalDecorators` does. Babel's own legacy
 * mode has no parameter decorators and no metadata, and it gives a field's decorator a descriptor.
 */
import type * as Babel from "@babel/core";
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { metadataWriter } from "./metadata";
import type { Dialect } from "../tsconfig";

type Options = Pick<Dialect, "decoratorMetadata" | "strictNullChecks">;
type Member = t.ClassMethod | t.ClassProperty | t.ClassAccessorProperty;

/**
 * Applies a list from its end. An entry is a decorator, `[index, decorator]` for a parameter, or
 * `[key, value]` for metadata. `isField` is for a member that has no descriptor.
 */
const DECORATE = `function %%decorate%%(list, target, key, isField) {
  const isClass = key === undefined;
  let result = isClass ? target : isField ? undefined : Object.getOwnPropertyDescriptor(target, key);
  for (const entry of list.reverse()) {
    const owner = isClass ? result : target;
    if (!Array.isArray(entry)) {
      if (entry) result = (isClass ? entry(result) : entry(target, key, result)) || result;
    } else if (typeof entry[0] === "number") entry[1](owner, key, entry[0]);
    else if (typeof Reflect.metadata === "function") Reflect.metadata(entry[0], entry[1])(owner, key);
  }
  if (!isClass && result) Object.defineProperty(target, key, result);
  return result;
}`;

function legacyDecorators(api: typeof Babel, options: Options): Babel.PluginObj {
  const { types, template } = api;

  function take(node: t.Node): t.Expression[] {
    const holder = node as { decorators?: t.Decorator[] | null };
    const expressions = (holder.decorators ?? []).map(({ expression }) => expression);
    holder.decorators = null;
    return expressions;
  }

  const takeFromParameters = (member: t.Node | undefined): t.Expression[] =>
    (types.isClassMethod(member) ? member.params : [])
      .filter((parameter) => !types.isIdentifier(parameter, { name: "this" }))
      .flatMap((parameter, index) =>
        [parameter, ...(types.isAssignmentPattern(parameter) ? [parameter.left] : [])]
          .flatMap(take)
          .map((decorator) => types.arrayExpression([types.numericLiteral(index), decorator])),
      );

  function keyOf(member: Member, { scope }: NodePath): t.Expression {
    const key = member.key as t.Expression;
    if (!member.computed && types.isIdentifier(key)) return types.stringLiteral(key.name);
    if (!member.computed || types.isStringLiteral(key)) return types.cloneNode(key);
    // A computed key is evaluated once: `[key]` becomes `[_key = key]`.
    const variable = scope.parent.generateDeclaredUidIdentifier("key");
    const assignment = types.assignmentExpression("=", variable, key);
    // A field with no value may be removed, and its key with it.
    if (types.isClassProperty(member) && !member.value) return types.cloneNode(key);
    member.key = assignment;
    return types.cloneNode(variable);
  }

  function compile(path: NodePath<t.ClassDeclaration>): void {
    const { node } = path;
    const { body } = node.body;
    const constructor = body.find((each) => types.isClassMethod(each, { kind: "constructor" }));
    const ofClass = [...take(node), ...takeFromParameters(constructor)];
    const members = (body as Member[])
      .map((member) => ({ member, list: [...take(member), ...takeFromParameters(member)] }))
      .filter(({ list }) => list.length > 0)
      .sort((a, b) => Number(a.member.static) - Number(b.member.static));
    if (ofClass.length === 0 && members.length === 0) return;

    const { name } = (node.id ??= path.scope.generateUidIdentifier("default"));
    const decorate = path.scope.generateUid("decorate");
    const metadata = options.decoratorMetadata
      ? metadataWriter(api, path, options.strictNullChecks === true)
      : undefined;
    const call = (list: t.Expression[], ...rest: t.Expression[]): t.Expression =>
      types.callExpression(types.identifier(decorate), [types.arrayExpression(list), ...rest]);

    const after = members.map(({ member, list }): t.Statement => {
      const target = template.expression.ast(member.static ? name : `${name}.prototype`);
      const isField = types.booleanLiteral(types.isClassProperty(member));
      const all = [...list, ...(metadata?.ofMember(member) ?? [])];
      return types.expressionStatement(call(all, target, keyOf(member, path), isField));
    });
    if (ofClass.length > 0) {
      const all = [...ofClass, ...(metadata?.ofConstructor(constructor as t.ClassMethod) ?? [])];
      after.push(template.statement.ast`${name} = ${call(all, types.identifier(name))};`);
    }
    // The helpers stand beside the class, as a `jest.mock` factory may use nothing from outside.
    const helpers = [template.statement(DECORATE)({ decorate }), ...(metadata?.helpers() ?? [])];
    replace(path, [...(ofClass.length > 0 ? asVariable(node) : [node]), ...after, ...helpers]);
  }

  /**
   * A decorator may replace the class, and its methods must then see the new one. So `class A {}`
   * becomes `let A; A = class { static { A = this; } }`. The block is for static fields that use `A`.
   */
  function asVariable(node: t.ClassDeclaration): t.Statement[] {
    const { name } = node.id!;
    const { body } = node.body;
    const runsEarly = (member: t.Node): boolean =>
      types.isStaticBlock(member) || ("value" in member && "static" in member && !!member.static);
    if (body.some(runsEarly)) {
      body.unshift(types.staticBlock([template.statement.ast`${name} = this;`]));
    }
    const value = { ...node, type: "ClassExpression", id: null, abstract: false };
    return template.statements.ast`let ${name}; ${name} = ${value as t.ClassExpression};`;
  }

  function replace(path: NodePath<t.ClassDeclaration>, statements: t.Statement[]): void {
    const { parentPath } = path;
    const whole = parentPath.isExportDeclaration() ? parentPath : path;
    const siblings = whole.container as t.Node[];
    const index = siblings.indexOf(whole.node);
    siblings.splice(index, 1, ...exportedAs(whole, path.node.id!.name, statements));
  }

  /** The first of the statements declares the class. */
  function exportedAs(whole: NodePath, name: string, statements: t.Statement[]): t.Statement[] {
    if (whole.isExportDefaultDeclaration()) {
      return [...statements, template.statement.ast`export default ${name};`];
    }
    if (!whole.isExportNamedDeclaration()) return statements;
    // Babel lets a namespace export only constants.
    if (types.isTSModuleBlock(whole.parent)) {
      const value = template.expression.ast`(() => { ${statements}; return ${name}; })()`;
      return [template.statement.ast`export const ${name} = ${value};`];
    }
    const [declaration, ...rest] = statements;
    return [types.exportNamedDeclaration(declaration as t.Declaration), ...rest];
  }

  /** `accessor x = 1` becomes a private field, with a getter and a setter named `x`. */
  function lowerAccessor(path: NodePath<t.ClassAccessorProperty>): void {
    const { key, computed, static: isStatic, value } = path.node;
    const name = path.scope.generateUid("value");
    const storage = (): t.PrivateName => types.privateName(types.identifier(name));
    const field = (): t.MemberExpression =>
      types.memberExpression(types.thisExpression(), storage());
    const method = (kind: "get" | "set", params: t.Identifier[], body: t.Statement): t.Node => {
      const block = types.blockStatement([body]);
      return types.isPrivateName(key)
        ? types.classPrivateMethod(kind, types.cloneNode(key), params, block, isStatic)
        : types.classMethod(kind, types.cloneNode(key), params, block, computed, isStatic);
    };
    path.replaceWithMultiple([
      types.classPrivateProperty(storage(), value, null, isStatic),
      method("get", [], types.returnStatement(field())),
      method("set", [types.identifier("value")], template.statement.ast`${field()} = value;`),
    ]);
  }

  return {
    visitor: {
      // Before the imports that only metadata uses are removed, and after coverage has marked the file.
      Program(program) {
        const classes: NodePath<t.ClassDeclaration>[] = [];
        program.traverse({ ClassDeclaration: { exit: (path) => void classes.push(path) } });
        classes.forEach(compile);
        program.scope.crawl();
        program.traverse({
          ClassAccessorProperty: { exit: lowerAccessor },
          Decorator(path) {
            throw path.buildCodeFrameError(
              "With experimentalDecorators, a decorator goes on a class declaration, a member of one, or a parameter.",
            );
          },
        });
      },
    },
  };
}

export = legacyDecorators;
