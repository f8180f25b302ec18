// A small NestJS application, with the tsconfig.json that `nest new` writes, and its tests.

const NEST_FILES = {
  "tsconfig.json": {
    compilerOptions: {
      module: "nodenext",
      moduleResolution: "nodenext",
      esModuleInterop: true,
      isolatedModules: true,
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
      target: "ES2023",
      strictNullChecks: true,
      strictPropertyInitialization: false,
      skipLibCheck: true,
      types: ["jest", "node", "wrong-jest/globals"],
    },
  },
  "src/types.ts": `export interface Order { id: string; total: number }
export interface Clock { now(): number }
export type Currency = "GBP" | "EUR";
`,
  "src/orders.repository.ts": `import { Injectable } from "@nestjs/common";
import type { Order } from "./types";

@Injectable()
export class OrdersRepository {
  private readonly rows: Order[] = [{ id: "a", total: 38 }];

  find(id: string): Order | undefined {
    return this.rows.find((row) => row.id === id);
  }
}
`,
  "src/orders.service.ts": `import { forwardRef, Inject, Injectable, NotFoundException, Optional } from "@nestjs/common";
import { BillingService } from "./billing.service";
import { OrdersRepository } from "./orders.repository";
import type { Clock, Currency, Order } from "./types";

@Injectable()
export class OrdersService {
  @Inject() private readonly byProperty: OrdersRepository;

  constructor(
    private readonly repository: OrdersRepository,
    @Inject(forwardRef(() => BillingService)) readonly billing: BillingService,
    @Inject("CLOCK") readonly clock: Clock,
    @Optional() @Inject("CURRENCY") readonly currency: Currency = "GBP",
  ) {}

  get hasOneRepository(): boolean {
    return this.byProperty === this.repository;
  }

  get(id: string): Order {
    const order = this.repository.find(id);
    if (!order) throw new NotFoundException(id);
    return order;
  }
}
`,
  "src/billing.service.ts": `import { forwardRef, Inject, Injectable } from "@nestjs/common";
import { OrdersService } from "./orders.service";

@Injectable()
export class BillingService {
  constructor(@Inject(forwardRef(() => OrdersService)) private readonly orders: OrdersService) {}

  due(id: string): number {
    return this.orders.get(id).total + 4;
  }
}
`,
  "src/orders.controller.ts": `import { Controller, Get, Param } from "@nestjs/common";
import { OrdersService } from "./orders.service";
import type { Order } from "./types";

@Controller("orders")
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Get(":id")
  async get(@Param("id") id: string): Promise<Order> {
    return this.orders.get(id);
  }
}
`,
  "src/app.module.ts": `import { Module } from "@nestjs/common";
import { BillingService } from "./billing.service";
import { OrdersController } from "./orders.controller";
import { OrdersRepository } from "./orders.repository";
import { OrdersService } from "./orders.service";

@Module({
  controllers: [OrdersController],
  providers: [
    OrdersRepository,
    OrdersService,
    BillingService,
    { provide: "CLOCK", useValue: { now: () => 7 } },
  ],
})
export class AppModule {}
`,
  "src/orders.spec.ts": `import { NotFoundException } from "@nestjs/common";
import { Test, TestingModule } from "@nestjs/testing";
import { equal, rescuing } from "wrong-jest";
import { AppModule } from "./app.module";
import { BillingService } from "./billing.service";
import { OrdersController } from "./orders.controller";
import { OrdersRepository } from "./orders.repository";
import { OrdersService } from "./orders.service";

let app: TestingModule;
beforeEach(async () => {
  app = await Test.createTestingModule({ imports: [AppModule] }).compile();
});

test("injects by type, by token and by property", () => {
  const orders = app.get(OrdersService);
  assert(() => orders.get("a").total === 38 && orders.hasOneRepository);
  assert(() => orders.clock.now() === 7 && orders.currency === "GBP");
  assert(() => rescuing(() => orders.get("b")) instanceof NotFoundException);
});

test("injects services that import each other", () => {
  assert(() => app.get(OrdersService).billing.due("a") === 42);
});

test("records a route's parameters", () => {
  const recorded = (key: string) => Reflect.getMetadata(key, OrdersController.prototype, "get");
  const [route] = Object.values<{ data: string }>(
    Reflect.getMetadata("__routeArguments__", OrdersController, "get"),
  );
  assert(() => route.data === "id" && equal(recorded("design:paramtypes"), [String]));
  assert(() => recorded("design:returntype") === Promise);
});

test("overrides a provider", async () => {
  const faked = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(OrdersRepository)
    .useValue({ find: (id: string) => ({ id, total: 1 }) })
    .compile();
  assert(() => faked.get(BillingService).due("z") === 5);
});

test("shows the parts", async () => {
  const order = await app.get(OrdersController).get("a");
  const due: number = app.get(BillingService).due("a");
  assert(() => order.total === due);
});
`,
};

/** `run` is what `Project.results` returns. One test fails on purpose. */
function expectNestResults({ tests, output }) {
  expect(output).not.toContain("failed to run");
  const { "shows the parts": failing, ...others } = tests;
  expect(Object.values(others).map(({ status, message }) => message || status)).toEqual(
    Array(4).fill("passed"),
  );
  expect(failing.message).toMatch(
    /^Expected \(order\.total === due\), but\n +order\.total is 38\n/,
  );
  expect(failing.message).toContain("due is 42");
}

module.exports = { NEST_FILES, expectNestResults };
