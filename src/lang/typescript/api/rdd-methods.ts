import * as persistence from "../../../engine/operations/persistence";
import { randomSplit } from "../../../engine/operations/sampling";
import type { Dependency } from "../../../engine/rdd/dependency";
import { toDebugString } from "../../../engine/rdd/debug-string";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import { StorageLevel } from "../../../engine/storage/storage-level";
import { listOf } from "../../../engine/values/value";
import { SPARK_RDD_METHODS } from "../../spark-methods";
import { ACTIONS } from "./actions";
import { Arguments, type Methods } from "./arguments";
import { PAIR_TRANSFORMATIONS } from "./pair-transformations";
import { RDD } from "./rdd";
import { refuseMissingMethods } from "./refusals";
import { collectDefined, TRANSFORMATIONS } from "./transformations";

type Method = Methods<Recipe>[string];

function define<R>(
  methods: Methods<Recipe, R>,
  adapt: (run: (rdd: Recipe, given: Arguments) => R) => Method,
): void {
  for (const [name, run] of Object.entries(methods)) {
    const method = adapt(run);
    const value = function (this: RDD, ...values: unknown[]) {
      return method(RDD.recipeOf(this), new Arguments(name, values));
    };
    Object.defineProperty(RDD.prototype, name, { value, writable: true });
  }
}

const transformation =
  (run: (rdd: Recipe, given: Arguments) => Recipe): Method =>
  (rdd, given) =>
    RDD.of(rdd.context.withCall(given.method, () => run(rdd, given)));
const action =
  (run: Method): Method =>
  (rdd, given) =>
    rdd.context.withAction(given.method, () => run(rdd, given));

function describe({ rdd, sparkClass }: Dependency): object {
  const name = sparkClass.includes("$")
    ? "NarrowDependency"
    : sparkClass.replace("rdd.", "");
  return { rdd: () => RDD.of(rdd), toString: () => name };
}

const OTHERS: Methods<Recipe> = {
  collect: (rdd, given) =>
    (given.upcoming === undefined
      ? action(ACTIONS.collect)
      : transformation(collectDefined))(rdd, given),
  randomSplit: (rdd, given) =>
    rdd.context.withCall(given.method, () =>
      listOf(
        randomSplit(rdd, given.numbers(), given.optional("long")).map(RDD.of),
      ),
    ),
  id: (rdd) => rdd.id,
  name: (rdd) => rdd.name ?? null,
  setName: (rdd, given) => RDD.of(Object.assign(rdd, { name: given.string() })),
  getNumPartitions: (rdd) => rdd.partitions.length,
  partitions: (rdd) => listOf(rdd.partitions.map(({ index }) => ({ index }))),
  partitioner: (rdd) => rdd.partitioner ?? null,
  dependencies: (rdd) => listOf(rdd.dependencies.map(describe)),
  toDebugString,
  cache: (rdd) => RDD.of(persistence.persist(rdd)),
  persist: (rdd, given) =>
    RDD.of(
      persistence.persist(
        rdd,
        given.isEmpty
          ? undefined
          : given.instance(
              StorageLevel,
              "a level, such as StorageLevel.MEMORY_AND_DISK",
            ),
      ),
    ),
  unpersist: (rdd) => RDD.of(persistence.unpersist(rdd)),
  getStorageLevel: (rdd) => rdd.storageLevel,
  checkpoint: persistence.checkpoint,
  localCheckpoint: (rdd) => RDD.of(persistence.localCheckpoint(rdd)),
  isCheckpointed: (rdd) => rdd.checkpoint !== undefined,
  getCheckpointFile: (rdd) => rdd.checkpoint?.file ?? null,
};

define({ ...TRANSFORMATIONS, ...PAIR_TRANSFORMATIONS }, transformation);
define(ACTIONS, action);
define(OTHERS, (run) => run);
refuseMissingMethods(RDD.prototype, SPARK_RDD_METHODS);
