/** A Babel plugin that gives class fields the meaning of tsc's `useDefineForClassFields`. */
import type * as Babel from "@babel/core";
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import type { Dialect } from "../tsconfig";

type Field = t.ClassProperty | t.ClassPrivateProperty;

function classFields(api: typeof Babel, options: Pick<Dialect, "classFields">): Babel.PluginObj {
  const { types, template } = api;

  const isField = (member: t.Node): member is Field =>
    types.isClassProperty(member) || types.isClassPrivateProperty(member);
  const isDecorated = (member: t.Node): boolean =>
    "decorators" in member && Boolean(member.decorators?.length);

  /** `constructor(public name)` declares a field, ahead of the others. */
  function define({ node }: NodePath<t.ClassBody>): void {
    const names = parameterProperties(node.body.find(isConstructor));
    node.body.unshift(...names.map((name) => types.classProperty(types.identifier(name))));
  }

  /** `name: string;` goes, and `name = value;` becomes `this.name = value` in the constructor. */
  function assign(body: NodePath<t.ClassBody>): void {
    const { node } = body;
    node.body = node.body.filter(
      (member) => !types.isClassProperty(member) || member.value || isDecorated(member),
    );
    // Another plugin will put code among these fields, which must keep its order with theirs.
    if (node.body.some((each) => isDecorated(each) || types.isClassAccessorProperty(each))) return;

    const assignments: t.Statement[] = [];
    node.body = node.body.flatMap((member): t.ClassBody["body"] => {
      if (!isField(member) || member.static || !member.value) return [member];
      const [target, remains] = targetOf(member, body);
      const assignment = types.assignmentExpression("=", target, member.value);
      assignments.push(types.inherits(types.expressionStatement(assignment), member));
      return remains;
    });
    if (assignments.length === 0) return;

    const constructor = node.body.find(isConstructor) ?? addConstructor(body);
    // A field's value may read a parameter property, so those are assigned first.
    const names = parameterProperties(constructor);
    constructor.params = constructor.params.map((each) =>
      types.isTSParameterProperty(each)
        ? { ...each.parameter, decorators: each.decorators ?? each.parameter.decorators }
        : each,
    );
    const first = names.map((name) => template.statement.ast`this.${name} = ${name};`);
    insertAfterSuper(constructor.body, [...first, ...assignments]);
  }

  /** What to assign to, and what stays in the class's body. */
  function targetOf(field: Field, { scope }: NodePath): [t.MemberExpression, t.ClassBody["body"]] {
    const on = (key: t.Expression | t.PrivateName, isComputed: boolean): t.MemberExpression =>
      types.memberExpression(types.thisExpression(), types.cloneNode(key), isComputed);
    if (types.isClassPrivateProperty(field)) {
      return [on(field.key, false), [{ ...field, value: null }]];
    }
    if (!field.computed) return [on(field.key, !types.isIdentifier(field.key)), []];
    // A computed key is evaluated once, with the class.
    const key = scope.parent.generateDeclaredUidIdentifier("key");
    return [on(key, true), [types.staticBlock([template.statement.ast`${key} = ${field.key};`])]];
  }

  function addConstructor({ node, parent }: NodePath<t.ClassBody>): t.ClassMethod {
    const body = (parent as t.Class).superClass
      ? [template.statement.ast`super(...arguments);`]
      : [];
    const name = types.identifier("constructor");
    const constructor = types.classMethod("constructor", name, [], types.blockStatement(body));
    node.body.unshift(constructor);
    return constructor;
  }

  /** tsc requires that `super()` is a statement of the constructor, or of a `try` block in it. */
  function insertAfterSuper(body: t.BlockStatement, statements: t.Statement[]): void {
    const isSuper = (each: t.Statement): boolean =>
      types.isExpressionStatement(each) &&
      types.isCallExpression(each.expression) &&
      types.isSuper(each.expression.callee);
    const holdsSuper = (each: t.Statement): boolean =>
      isSuper(each) || (types.isTryStatement(each) && each.block.body.some(holdsSuper));
    const index = body.body.findIndex(holdsSuper);
    const found = body.body[index];
    if (types.isTryStatement(found)) insertAfterSuper(found.block, statements);
    else body.body.splice(index + 1, 0, ...statements);
  }

  return {
    visitor: {
      // Before other plugins compile the classes, and after coverage has marked them.
      Program(program) {
        program.traverse({
          ClassBody: {
            exit(body) {
              if ((body.parent as t.ClassDeclaration).declare) return;
              (options.classFields === "define" ? define : assign)(body);
            },
          },
        });
        program.scope.crawl();
      },
    },
  };
}

const isConstructor = (member: t.Node): member is t.ClassMethod =>
  member.type === "ClassMethod" && member.kind === "constructor";

const parameterProperties = (constructor: t.ClassMethod | undefined): string[] =>
  (constructor?.params ?? [])
    .flatMap((each) => (each.type === "TSParameterProperty" ? each.parameter : []))
    .map((each) => (each.type === "Identifier" ? each : (each.left as t.Identifier)).name);

export = classFields;
