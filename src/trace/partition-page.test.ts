import { expect, test } from "vitest";
import { runInline } from "../cluster/run-inline";
import { computationOf, pageFrom, recordedTexts } from "./partition-page";

async function fetchPage(source, stretch, again = source) {
  const { trace } = await runInline(source);
  const rdd = trace.rdds.at(-1).id;
  const computation = computationOf(trace, {
    kind: "partition",
    rdd,
    partition: 1,
  });
  const { task, record } = computation;
  const inspect = {
    task: task.id,
    record: task.partitions.indexOf(record),
    ...stretch,
  };
  const second = await runInline(again, { inspect });
  return { record, texts: pageFrom(second.trace, computation) };
}

const DOUBLED = `sc.range(0, 10000, 1, 2).map((n) => n * 2).count();`;

test("a page that the trace lacks comes from a second run", async () => {
  const { record, texts } = await fetchPage(DOUBLED, {
    start: 4998,
    count: 20,
  });
  expect(recordedTexts(record, 0, 2)).toEqual(["10000", "10002"]);
  expect(recordedTexts(record, 4998, 5000)).toBeUndefined();
  expect(texts).toEqual(["19996", "19998"]);
});

test("a second run that made something else gives no page", async () => {
  const { texts } = await fetchPage(
    DOUBLED,
    { start: 4998, count: 20 },
    DOUBLED.replace("* 2", "* 3"),
  );
  expect(texts).toBeUndefined();
});

test("a long value can be had whole", async () => {
  const { texts } = await fetchPage(
    `sc.parallelize(["a", "b".repeat(500)], 2).count();`,
    { start: 0, count: 1, length: 1000 },
  );
  expect(texts).toEqual(["b".repeat(500)]);
});
