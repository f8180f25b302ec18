/** Whether TypeScript knows a value to be a mock, as far as the file shows. */
import type * as t from "@babel/types";
import { isMember, lastName } from "babel-plugin-wrong/internal/syntax";
import type { Operand } from "../claims/operands";
import { wordsOf } from "./surroundings";

const MAKERS = ["fn", "spyOn", "mocked"];
const MOCK_TYPES = ["Mock", "MockedFunction", "MockInstance", "SpyInstance", "SpiedFunction"];

export function isKnownMock({ node, scope }: Operand): boolean {
  if (node?.type !== "Identifier") return node !== undefined && isMadeAsMock(node);
  const declared = scope.find(node.name)?.declaration.node;
  if (declared?.type !== "VariableDeclarator" || declared.id.type !== "Identifier") return false;
  const annotation = declared.id.typeAnnotation as t.TSTypeAnnotation | undefined;
  if (annotation) return isMockType(annotation.typeAnnotation);
  return declared.init ? isMadeAsMock(declared.init) : false;
}

/** `jest.fn().mockReturnValue(1)`, or `load as jest.Mock`. */
function isMadeAsMock(node: t.Node): boolean {
  if (node.type === "TSAsExpression") return isMockType(node.typeAnnotation);
  if (node.type !== "CallExpression" || !isMember(node.callee)) return false;
  const [root, maker, ...rest] = wordsOf(node.callee);
  const isConfigured = rest.every((word) => word.startsWith("mock"));
  return (root === "jest" || root === "vi") && MAKERS.includes(maker!) && isConfigured;
}

function isMockType(type: t.TSType): boolean {
  if (type.type !== "TSTypeReference") return false;
  const { typeName } = type;
  const name = lastName(typeName.type === "TSQualifiedName" ? typeName.right : typeName);
  return MOCK_TYPES.includes(name!);
}
