export interface Line {
  name: string;
  price: number;
  quantity: number;
}

export class Cart {
  constructor(readonly lines: Line[]) {}

  get total(): number {
    return this.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  }

  receipt(): string {
    const rows = this.lines.map(({ name, price, quantity }) => `${quantity} x ${name} at ${price}`);
    return ["Corner Shop", ...rows, `Total: ${this.total}`].join("\n");
  }
}

export const fullCart = (): Cart =>
  new Cart([
    { name: "tea", price: 4, quantity: 2 },
    { name: "jam", price: 3, quantity: 0 },
  ]);

export const fetchStock = async (name: string): Promise<number> => name.length - 3;
