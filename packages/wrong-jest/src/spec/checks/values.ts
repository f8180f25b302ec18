/** The checks that look at the subject and run none of its code. */
import {
  distanceBetween,
  isMisplaced,
  isTolerance,
  kindOf,
  typeName,
  type Finding,
} from "babel-plugin-wrong/internal/checks";
import { closeTo, equal } from "babel-plugin-wrong/runtime";
import { types } from "node:util";
import { isClass, isInstance, nameOfClass, theSubject, type Check } from "./question";

/** `operator` is the name by which formatters know the comparison. */
function compared(
  operator: string,
  relation: string,
  operands: unknown[],
  result: boolean,
): Finding {
  const [first, second] = operands;
  return {
    words: [theSubject(first), ` to ${relation} `, { name: "the wanted value", value: second }],
    comparison: { operator, operands },
    result,
  };
}

function equality(operator: string, relation: string, test: typeof equal): Check {
  return {
    takes: [1, 1],
    find({ subject, args: [other], refuse }) {
      if (isMisplaced(subject, other) || isMisplaced(other, subject)) {
        refuse("would compare a promise with a value. Put await before the promise.");
      }
      return compared(operator, relation, [subject, other], test(subject, other));
    },
  };
}

function orderOf(value: unknown): string | undefined {
  if (typeof value === "number" || typeof value === "bigint") return "number";
  return typeof value === "string" ? "string" : kindOf(value) === "date" ? "date" : undefined;
}

function order(operator: string, relation: string, test: (a: number, b: number) => boolean): Check {
  return {
    takes: [1, 1],
    find({ subject, args: [other], refuse }) {
      if (!orderOf(subject) || orderOf(subject) !== orderOf(other)) {
        const found = `${typeName(subject)} and ${typeName(other)}`;
        refuse(`compares two numbers, two strings or two Dates, not ${found}.`);
      }
      return compared(
        operator,
        relation,
        [subject, other],
        test(subject as number, other as number),
      );
    },
  };
}

export const VALUE_CHECKS: Record<string, Check> = {
  equal: equality("equal", "equal", equal),
  same: equality("is", "be the same as", Object.is),
  close: {
    takes: [1, 2],
    find({ subject, args, refuse }) {
      const [other, tolerance] = args;
      if (!distanceBetween(subject, other)) {
        refuse(
          `compares two numbers or two Dates, not ${typeName(subject)} and ${typeName(other)}.`,
        );
      }
      if (!isTolerance(tolerance)) {
        refuse("needs a tolerance above 0. For none, use equal.");
      }
      const result = closeTo(subject as number, other as number, tolerance as number | undefined);
      return compared("closeTo", "be close to", [subject, ...args], result);
    },
  },
  match: {
    takes: [1, 1],
    find({ subject, args: [pattern], refuse }) {
      if (
        typeof subject !== "string" ||
        !(typeof pattern === "string" || types.isRegExp(pattern))
      ) {
        const found = `${typeName(subject)} and ${typeName(pattern)}`;
        return refuse(`needs a string, and a RegExp or a string, not ${found}.`);
      }
      // Unlike `test`, `search` takes no notice of a RegExp's `lastIndex`.
      const at = typeof pattern === "string" ? subject.indexOf(pattern) : subject.search(pattern);
      return compared("match", "match", [subject, pattern], at >= 0);
    },
  },
  instanceOf: {
    takes: [1, 1],
    find({ subject, args: [type], refuse }) {
      if (!isClass(type)) return refuse(`needs a class, not ${typeName(type)}.`);
      return {
        words: [theSubject(subject), ` to be an instance of ${nameOfClass(type)}`],
        comparison: { operator: "instanceof", operands: [subject, type] },
        result: isInstance(subject, type),
      };
    },
  },
  respondTo: {
    takes: [1, 1],
    find({ subject, args: [name], refuse }) {
      if (typeof name !== "string" && typeof name !== "symbol") {
        return refuse(`needs the name of a method, not ${typeName(name)}.`);
      }
      return {
        words: [theSubject(subject), " to respond to ", { name: "the name", value: name }],
        result: subject != null && typeof Object(subject)[name] === "function",
      };
    },
  },
  lt: order("<", "be less than", (a, b) => a < b),
  lte: order("<=", "be at most", (a, b) => a <= b),
  gt: order(">", "be greater than", (a, b) => a > b),
  gte: order(">=", "be at least", (a, b) => a >= b),
};
