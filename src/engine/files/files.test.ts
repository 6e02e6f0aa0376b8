import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";

test("an object file keeps a field named constructor", async () => {
  const { output } = await runInline(
    `sc.parallelize([{ constructor: 2 }]).saveAsObjectFile("counts");
    println(sc.objectFile("counts").first());`,
  );
  expect(output).toBe("{constructor: 2}\n");
});

test.each([
  ["sc.textFile(null).count()", "NullPointerException"],
  ["sc.wholeTextFiles(null).count()", "NullPointerException"],
  ["sc.range(0, 1).saveAsTextFile(null)", "IllegalArgumentException"],
])("%s says that the path is null", async (source, type) => {
  const { problem } = await runInline(source, { language: "scala" });
  expect(problem).toMatchObject({
    type,
    message: expect.stringContaining("path is null"),
  });
});
