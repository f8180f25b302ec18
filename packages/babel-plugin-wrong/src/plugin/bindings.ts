/**
 * Which declaration a name refers to. Babel's own analysis knows too, but where Babel is not the
 * compiler, loading and running it would take as long as all the rest of the rewrite.
 */
import type * as t from "@babel/types";
import type { Place } from "./places";
import { isFunction, unwrap } from "./syntax";

export interface Binding {
  /** The import's specifier, the variable's declarator, or the function, class or the like. */
  declaration: Place;
  isReassigned: boolean;
}

export class Scope {
  private bindings?: Map<string, Binding>;
  /** Each name that is assigned to, anywhere in the file, with the scope where that is done. */
  private readonly assignments: Map<string, Scope[]>;
  /** Where a `var` belongs. */
  readonly ofVariables: Scope;

  constructor(
    readonly parent?: Scope,
    holdsVariables = false,
  ) {
    this.assignments = parent?.assignments ?? new Map<string, Scope[]>();
    this.ofVariables = holdsVariables || !parent ? this : parent.ofVariables;
  }

  /** Ask only once the whole file has been noted: a declaration may follow its uses. */
  find(name: string): Binding | undefined {
    for (const scope of this.assignments.get(name) ?? []) {
      const binding = scope.nearest(name);
      if (binding) binding.isReassigned = true;
    }
    this.assignments.delete(name);
    return this.nearest(name);
  }

  declare(name: string, declaration: Place): void {
    const earlier = (this.bindings ??= new Map()).get(name);
    if (earlier) earlier.isReassigned = true;
    else this.bindings.set(name, { declaration, isReassigned: false });
  }

  assign(name: string): void {
    const scopes = this.assignments.get(name);
    if (scopes) scopes.push(this);
    else this.assignments.set(name, [this]);
  }

  private nearest(name: string): Binding | undefined {
    let binding = this.bindings?.get(name);
    for (let at = this.parent; at && !binding; at = at.parent) binding = at.bindings?.get(name);
    return binding;
  }
}

/** Notes the names that a node declares or assigns to. Returns the scope of what is inside it. */
export function noteNames(place: Place): Scope {
  const { node, scope } = place;
  switch (node.type) {
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return declareIn(scope, node.local, place);
    case "VariableDeclarator":
      noteVariable(place as Place<typeof node>);
      return scope;
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "ClassDeclaration":
      return declareIn(scope, node.id, place);
    case "ClassExpression":
      return declareIn(new Scope(scope), node.id, place);
    case "CatchClause":
      return declareIn(new Scope(scope), node.param, place);
    case "AssignmentExpression":
      return assignIn(scope, node.left);
    case "UpdateExpression":
      return assignIn(scope, node.argument);
    case "ForInStatement":
    case "ForOfStatement":
      return new Scope(assignIn(scope, node.left));
    case "ForStatement":
    case "SwitchStatement":
      return new Scope(scope);
    case "BlockStatement":
      return new Scope(scope, isFunction(place.parent!.node));
    case "StaticBlock":
    case "TSModuleBlock":
      return new Scope(scope, true);
    default:
      return isFunction(node) ? noteFunction(place as Place<t.Function>) : scope;
  }
}

/** A method's key and decorators, and the value of a `switch`, are evaluated outside it. */
export const scopeOfChild = ({ scope }: Place, key: string, inner: Scope): Scope =>
  key === "key" || key === "decorators" || key === "discriminant" ? scope : inner;

function noteVariable(place: Place<t.VariableDeclarator>): void {
  const { node, parent, scope } = place;
  if ((parent!.node as t.VariableDeclaration).kind !== "var") {
    declareIn(scope, node.id, place);
    return;
  }
  declareIn(scope.ofVariables, node.id, place);
  // A `var` with the name of a parameter starts with that parameter's value.
  let owner = parent;
  while (owner && !isFunction(owner.node)) owner = owner.parent;
  const parameters = (owner?.node as t.Function | undefined)?.params.flatMap(namesIn) ?? [];
  for (const name of namesIn(node.id)) if (parameters.includes(name)) scope.assign(name);
}

function noteFunction(place: Place<t.Function>): Scope {
  const { node, scope } = place;
  const inner = new Scope(scope, true);
  if (node.type === "FunctionDeclaration") declareIn(scope, node.id, place);
  if (node.type === "FunctionExpression") declareIn(inner, node.id, place);
  for (const param of node.params) declareIn(inner, param, place);
  return inner;
}

function declareIn(scope: Scope, pattern: t.Node | null | undefined, place: Place): Scope {
  for (const name of namesIn(pattern)) scope.declare(name, place);
  return scope;
}

function assignIn(scope: Scope, pattern: t.Node): Scope {
  for (const name of namesIn(pattern)) scope.assign(name);
  return scope;
}

/** The names that a pattern gives values to. */
export function namesIn(pattern: t.Node | null | undefined): string[] {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "ObjectPattern":
      return node.properties.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(node.value);
    case "AssignmentPattern":
      return namesIn(node.left);
    case "RestElement":
      return namesIn(node.argument);
    case "TSParameterProperty":
      return namesIn(node.parameter);
    default:
      return [];
  }
}
