/** The types that tsc's `emitDecoratorMetadata` records, as `[key, value]` expressions. */
import type * as Babel from "@babel/core";
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { typeOfHelper } from "../metadata-helper";

export interface MetadataWriter {
  ofConstructor(constructor: t.ClassMethod | undefined): t.Expression[];
  ofMember(member: t.ClassMethod | t.ClassProperty | t.ClassAccessorProperty): t.Expression[];
  /** The functions that the expressions so far call. */
  helpers(): t.Statement[];
}

const NONE = "void 0";

const CONSTRUCTORS: Partial<Record<t.Node["type"], string>> = {
  BigIntLiteral: "BigInt",
  BooleanLiteral: "Boolean",
  NumericLiteral: "Number",
  StringLiteral: "String",
  TemplateLiteral: "String",
  TSArrayType: "Array",
  TSBigIntKeyword: "BigInt",
  TSBooleanKeyword: "Boolean",
  TSConstructorType: "Function",
  TSFunctionType: "Function",
  TSNeverKeyword: NONE,
  TSNullKeyword: NONE,
  TSNumberKeyword: "Number",
  TSStringKeyword: "String",
  TSSymbolKeyword: "Symbol",
  TSTemplateLiteralType: "String",
  TSTupleType: "Array",
  TSUndefinedKeyword: NONE,
  TSVoidKeyword: NONE,
};

export function metadataWriter(
  { types, template }: typeof Babel,
  classPath: NodePath<t.ClassDeclaration>,
  strictNullChecks: boolean,
): MetadataWriter {
  let typeOf: string | undefined;
  /** The aliases that are being followed, and the member whose type parameters are in scope. */
  const open: t.Node[] = [];

  /** The code for the value that stands for a type. */
  function codeOf(type: t.Node | null | undefined): string {
    switch (type?.type) {
      case undefined:
        return "Object";
      case "TSTypeAnnotation":
      case "TSParenthesizedType":
        return codeOf(type.typeAnnotation);
      case "TSTypeOperator":
        return type.operator === "readonly" ? codeOf(type.typeAnnotation) : "Object";
      case "TSLiteralType":
        return codeOf(type.literal);
      case "UnaryExpression":
        return codeOf(type.argument);
      case "TSTypePredicate":
        return type.asserts ? NONE : "Boolean";
      case "TSUnionType":
      case "TSIntersectionType":
        return codeOfAll(type.types);
      case "TSConditionalType":
        return codeOfAll([type.trueType, type.falseType]);
      case "TSTypeReference":
        return codeOfName(namesIn(type.typeName));
      default:
        return CONSTRUCTORS[type!.type] ?? "Object";
    }
  }

  function codeOfAll(all: t.Node[]): string {
    const isLeftOut = ({ type }: t.Node): boolean =>
      type === "TSNeverKeyword" ||
      (!strictNullChecks && (type === "TSNullKeyword" || type === "TSUndefinedKeyword"));
    const [first = NONE, ...others] = all.filter((each) => !isLeftOut(each)).map(codeOf);
    return others.every((each) => each === first) ? first : "Object";
  }

  function codeOfName(names: string[]): string {
    const declared = declarationOf(names[0]!);
    switch (declared?.type) {
      case "TSTypeAliasDeclaration":
        return open.includes(declared) ? "Object" : within(declared, () => codeOfAlias(declared));
      case "TSTypeParameter":
        return open.includes(declared)
          ? "Object"
          : within(declared, () => codeOf(declared.constraint));
      case "TSEnumDeclaration":
        return codeOfEnum(declared, names[1]);
      case "TSInterfaceDeclaration":
        return declared.body.body.some(({ type }) => type === "TSCallSignatureDeclaration")
          ? "Function"
          : "Object";
    }
    if (isImportedType(names[0]!)) return "Object";
    if (names[0] === "ReadonlyArray") return "Array";
    typeOf ??= classPath.scope.generateUid("typeOf");
    return `${typeOf}(() => ${names.join(".")})`;
  }

  /** An alias for a class is `Object`. */
  function codeOfAlias({ typeAnnotation }: t.TSTypeAliasDeclaration): string {
    const code = codeOf(typeAnnotation);
    return code.includes("=>") ? "Object" : code;
  }

  function codeOfEnum(declared: t.TSEnumDeclaration, only: string | undefined): string {
    // Babel 8 keeps the members in `body`.
    const kinds = (declared.body ?? declared).members
      .filter(({ id }) => !only || types.isIdentifier(id, { name: only }))
      .map(({ initializer }) => (codeOf(initializer) === "String" ? "String" : "Number"));
    return new Set(kinds).size > 1 ? "Object" : (kinds[0] ?? "Number");
  }

  /** Babel's scopes hold no types, so the blocks around the class are searched. */
  function declarationOf(name: string): t.Node | undefined {
    const around = [...open.toReversed(), ...classPath.getAncestry().map(({ node }) => node)];
    for (const node of around) {
      const found = declarationsIn(node).filter((each) => nameOf(each) === name);
      // A class may merge with an interface of its name.
      if (found[0]) return found.find((each) => types.isClassDeclaration(each)) ?? found[0];
    }
    return undefined;
  }

  function declarationsIn(node: t.Node): t.Node[] {
    if ("typeParameters" in node && types.isTSTypeParameterDeclaration(node.typeParameters)) {
      return node.typeParameters.params;
    }
    return (types.isBlock(node) ? node.body : [])
      .map((each) => (types.isExportNamedDeclaration(each) ? (each.declaration ?? each) : each))
      .filter((each) => !types.isFunctionDeclaration(each));
  }

  function isImportedType(name: string): boolean {
    const path = classPath.scope.getBinding(name)?.path;
    return [path?.node, path?.parent].some(
      (node) => node && "importKind" in node && node.importKind === "type",
    );
  }

  function within<Result>(node: t.Node, run: () => Result): Result {
    open.push(node);
    const result = run();
    open.pop();
    return result;
  }

  function codeOfParameter(parameter: t.Node | undefined): string {
    if (types.isTSParameterProperty(parameter)) return codeOfParameter(parameter.parameter);
    if (types.isAssignmentPattern(parameter)) return codeOfParameter(parameter.left);
    const annotation = (parameter as t.Identifier | undefined)?.typeAnnotation;
    if (!types.isRestElement(parameter)) return codeOf(annotation);
    const list = (annotation as t.TSTypeAnnotation | undefined)?.typeAnnotation;
    return types.isTSArrayType(list) ? codeOf(list.elementType) : "Object";
  }

  const codeOfParameters = (method: t.ClassMethod | undefined): string =>
    `[${(method?.params ?? [])
      .filter((each) => !types.isIdentifier(each, { name: "this" }))
      .map(codeOfParameter)
      .join()}]`;

  function codesOf(member: Parameters<MetadataWriter["ofMember"]>[0]): Record<string, string> {
    if (!types.isClassMethod(member)) return { type: codeOf(member.typeAnnotation) };
    if (member.kind === "method") {
      const unstated = member.async ? "Promise" : NONE;
      const returntype = member.returnType ? codeOf(member.returnType) : unstated;
      return { type: "Function", paramtypes: codeOfParameters(member), returntype };
    }
    const [getter, setter] = (["get", "set"] as const).map((kind) =>
      classPath.node.body.body.find(
        (each): each is t.ClassMethod =>
          types.isClassMethod(each, { kind, static: member.static }) &&
          types.isNodesEquivalent(each.key, member.key),
      ),
    );
    const value = setter?.params[0] as t.Identifier | undefined;
    return {
      type: codeOf(value?.typeAnnotation ?? getter?.returnType),
      paramtypes: codeOfParameters(setter),
    };
  }

  const entries = (codes: Record<string, string>): t.Expression[] =>
    Object.entries(codes).map(([key, code]) =>
      template.expression.ast(`["design:${key}", ${code}]`),
    );

  return {
    ofConstructor: (method) => (method ? entries({ paramtypes: codeOfParameters(method) }) : []),
    ofMember: (member) => entries(within(member, () => codesOf(member))),
    helpers: () => (typeOf ? [template.statement.ast(typeOfHelper(typeOf))] : []),
  };
}

const namesIn = (name: t.TSEntityName): string[] =>
  name.type === "TSQualifiedName" ? [...namesIn(name.left), name.right.name] : [name.name];

/** A type parameter's name is a string in Babel 7, and a node in Babel 8. */
function nameOf(node: t.Node): unknown {
  const id: unknown = node.type === "TSTypeParameter" ? node.name : "id" in node && node.id;
  return typeof id === "string" ? id : (id as t.Identifier | undefined)?.name;
}
