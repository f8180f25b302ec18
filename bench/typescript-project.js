// 40 TypeScript modules, each with a test file of 100 assertions.
const { PAIRS, testFile } = require("./samples");

const MODULES = 40;

const moduleFile = (n) => `export enum Unit { Each, Kilo }

export interface Line {
  readonly name: string;
  price: number;
  quantity: number;
  unit?: Unit;
}

export type Summary = { total: number; count: number };

type Discount = (total: number, lines: readonly Line[]) => number;

const sum = <Item>(items: Iterable<Item>, of: (item: Item) => number): number =>
  [...items].reduce((total, item) => total + of(item), 0);

export class Basket {
  static readonly most = ${n + 10};
  private readonly lines = new Map<string, Line>();

  constructor(private readonly discounts: Discount[] = []) {}

  add(line: Line): this {
    if (line.quantity <= 0) throw new RangeError(\`No \${line.name} was asked for.\`);
    if (this.lines.size >= Basket.most) throw new RangeError("The basket is full.");
    const quantity = (this.lines.get(line.name)?.quantity ?? 0) + line.quantity;
    this.lines.set(line.name, { unit: Unit.Each, ...line, quantity });
    return this;
  }

  remove(name: Line["name"]): boolean {
    return this.lines.delete(name);
  }

  get summary(): Summary {
    const lines = [...this.lines.values()];
    const gross = sum(lines, ({ price, quantity }) => price * quantity);
    return {
      total: this.discounts.reduce((total, discount) => discount(total, lines), gross),
      count: sum(lines, ({ unit, quantity }) => (unit === Unit.Each ? quantity : 1)),
    };
  }

  async checkOut(pay: (total: number) => Promise<string>): Promise<string | undefined> {
    if (this.lines.size === 0) return undefined;
    const receipt = await pay(this.summary.total);
    this.lines.clear();
    return receipt;
  }
}
`;

const VARIABLES = `const line: Line = { name: "tea", price: 4, quantity: 3 };
  const cart = new Basket().add(line).summary, due = 12, least = 2;`;

function filesWith(head, write) {
  const tests = testFile(100, (n) => write(...PAIRS[n % PAIRS.length]), VARIABLES);
  const files = Array.from({ length: MODULES }, (_, n) => [
    [`src/basket${n}.ts`, moduleFile(n)],
    [
      `src/basket${n}.test.ts`,
      `${head}import { Basket, type Line } from "./basket${n}";\n${tests}`,
    ],
  ]);
  const compilerOptions = { strict: true, target: "es2022", module: "node16" };
  return { ...Object.fromEntries(files.flat()), "tsconfig.json": { compilerOptions } };
}

const WITH_CLAIMS = filesWith(
  'import { assert, equal } from "wrong-jest";\n',
  (claim) => `assert(() => ${claim});`,
);
const WITH_EXPECT = filesWith("", (_, matcher) => `${matcher};`);

module.exports = { WITH_CLAIMS, WITH_EXPECT };
