import { expect, test } from "vitest";
import { outputOf } from "../run.fixture";

test.each([
  ['(" " * 400000 + "a ").stripTrailing.length', "400001"],
  [String.raw`("\r" * 400000).stripMargin.length`, "400000"],
  ['("1" * 400000 + "x").toDoubleOption', "None"],
  ['scala.util.Try(BigDecimal("1" * 400000 + "x")).isFailure', "true"],
  ['"%,d".format(BigInt(10).pow(300000)).length', "400001"],
])("%s does not backtrack", async (expression, text) => {
  expect(await outputOf(`print(${expression})`)).toBe(text);
});
