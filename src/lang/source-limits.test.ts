import { describe, expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { LIMITS } from "../engine/limits";

describe.each(["ts", "scala"])("in %s", (language) => {
  const run = (source) => runInline(source, { language });
  const nested = (depth) =>
    `\nprintln${"(".repeat(depth)}1${")".repeat(depth)}`;

  test("a source that is too long is refused", async () => {
    const { problem } = await run("1".repeat(LIMITS.sourceLength + 1));
    expect(problem.message).toContain("2,000,000 characters of source");
  });

  test("brackets nest to the limit, and the one too many is pointed at", async () => {
    expect((await run(nested(100))).output).toBe("1\n");
    expect((await run(nested(101))).problem).toMatchObject({
      message: expect.stringContaining("100 levels of nested brackets"),
      position: { line: 2, column: 108 },
    });
  });

  test("brackets in strings and comments do not count", async () => {
    const open = "(".repeat(200);
    const source = `// ${open}\n/* ${open} */ println("\\"${open}".length)`;
    expect((await run(source)).output).toBe("201\n");
  });

  test("nesting without brackets is refused once it fills the stack", async () => {
    const { problem } = await run(`${"if (true) ".repeat(20_000)}1`);
    expect(problem).toMatchObject({
      type: "LimitExceededError",
      message: expect.stringContaining("nested too deeply"),
    });
  });
});

test("what spark-shell cut short in a transcript does not count as nesting", async () => {
  const exchange =
    "scala> print(1)\nres0: Array[(Int, Int)] = Array((1,1), (2...\n\n";
  const { output } = await runInline(exchange.repeat(60), {
    language: "scala",
  });
  expect(output).toBe("1".repeat(60));
});
