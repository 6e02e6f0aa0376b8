import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { ClassPath } from "../serializer/class-path";
import { BlockManager } from "./block-manager";
import { STORAGE_LEVELS } from "./storage-level";

const classPath = new ClassPath({ sites: [], globals: {} }, "test");
const blockOf = (size) => ({
  elements: Array.from({ length: size }, (_, n) => [`key ${n}`, n]),
  marks: new Map(),
});

test("memory is never overfull, and whatever is reported stored reads back whole", () => {
  const levels = Object.values(STORAGE_LEVELS).filter(
    ({ keepsBlocks }) => keepsBlocks,
  );
  const put = fc.record({
    rdd: fc.nat(3),
    size: fc.nat(12),
    level: fc.constantFrom(...levels),
  });
  fc.assert(
    fc.property(
      fc.nat(3000),
      fc.array(put, { maxLength: 30 }),
      (capacity, puts) => {
        const manager = new BlockManager(1, classPath, capacity);
        const held = new Map();
        puts.forEach(({ rdd, size, level }, partition) => {
          manager.put({ rdd, partition }, blockOf(size), level, "computed");
          for (const event of manager.takeEvents()) {
            if (event.type === "blockStored") held.set(event.partition, event);
            else held.delete(event.partition);
          }
          const inMemory = [...held.values()].filter(
            ({ place }) => place === "memory",
          );
          expect(
            inMemory.reduce((sum, { bytes }) => sum + bytes, 0),
          ).toBeLessThanOrEqual(capacity);
        });
        puts.forEach(({ rdd, size, level }, partition) => {
          expect(held.has(partition) || !level.useDisk).toBe(true);
          expect(manager.get({ rdd, partition })?.elements).toEqual(
            held.has(partition) ? blockOf(size).elements : undefined,
          );
        });
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("the least recently used block of another RDD makes way, and never one of the same RDD", () => {
  const sizer = new BlockManager(1, classPath);
  sizer.put(
    { rdd: 0, partition: 0 },
    blockOf(3),
    STORAGE_LEVELS.MEMORY_ONLY,
    "computed",
  );
  const manager = new BlockManager(
    1,
    classPath,
    2 * sizer.takeEvents()[0].bytes,
  );
  const put = (rdd, partition) => {
    manager.put(
      { rdd, partition },
      blockOf(3),
      STORAGE_LEVELS.MEMORY_ONLY,
      "computed",
    );
    return manager
      .takeEvents()
      .map(
        (event) =>
          `${event.rdd}:${event.partition} ${event.reason ?? event.place}`,
      );
  };

  put(0, 0);
  put(0, 1);
  expect(put(0, 2)).toEqual(["0:2 noRoom"]);
  manager.get({ rdd: 0, partition: 0 });
  expect(put(1, 0)).toEqual(["0:1 evicted", "1:0 memory"]);
});

test.each([
  ["MEMORY_ONLY", [undefined, undefined]],
  ["MEMORY_AND_DISK", ["disk", "disk"]],
  ["MEMORY_ONLY_SER", ["memory", "memory"]],
])(
  "with little memory, a second job on %s reads from %j",
  async (level, places) => {
    const source = `const r = sc.range(0, 40, 1, 2).persist(StorageLevel.${level}); r.count(); r.count();`;
    const { trace } = await runInline(source, { memory: 200 });
    expect(
      trace.tasks.slice(2).map(({ partitions }) => partitions[0].source?.place),
    ).toEqual(places);
  },
);

test("a task goes to its cached block, reads another from afar, and keeps its elements' origins", async () => {
  const { output, trace } = await runInline(
    `const r = sc.parallelize([1, 2], 2).cache(); r.count(); println(r.coalesce(1).collect()); r.take(2);`,
  );
  const [, , both, , last] = trace.tasks;

  expect(output).toBe("[1, 2]\n");
  expect(both.partitions.slice(1).map(({ source }) => source)).toEqual([
    { place: "memory", executor: 1 },
    { place: "remote", executor: 2 },
  ]);
  expect(both.partitions[2].elements[0].from).toEqual([
    trace.tasks[1].partitions[0].elements[0].id,
  ]);
  expect([last.partition, last.executor]).toEqual([1, 2]);
});

test("a cached block that cannot travel is computed again by a reader elsewhere", async () => {
  const { output } =
    await runInline(`class Box { n = 1; } const r = sc.range(0, 2, 1, 2).map(() => new Box()).cache();
    r.count(); println(r.coalesce(1).map(({ n }) => n).collect());`);
  expect(output).toBe("[1, 1]\n");
});
