import { iterate } from "../../../engine/collections/cursor";
import * as actions from "../../../engine/operations/actions";
import * as byKey from "../../../engine/operations/by-key";
import { join } from "../../../engine/operations/joins";
import * as pairs from "../../../engine/operations/pairs";
import { coalesce } from "../../../engine/operations/repartitioning";
import { sortBy, sortByKey } from "../../../engine/operations/sorting";
import * as transformations from "../../../engine/operations/transformations";
import { defaultPartitioner } from "../../../engine/partitioner/default-partitioner";
import type { Partitioner } from "../../../engine/partitioner/partitioner";
import { toDebugString } from "../../../engine/rdd/debug-string";
import type { RDD as Recipe } from "../../../engine/rdd/rdd";
import {
  portable,
  Serializable,
  shippable,
} from "../../../engine/serializer/portable";
import {
  aFunction,
  anInt,
  aPartitioner,
  optionalCount,
  optionalFlag,
  optionalPartitioner,
  wrongArgument,
  type UserFunction,
} from "./arguments";
import { SPARK_RDD_METHODS } from "./names";
import { notYet, refuseMissingMethods } from "./refusals";

const overIterable = shippable(
  "overIterable",
  (
    transform: UserFunction,
    withIndex: boolean,
  ): transformations.WholePartitionFunction =>
    (index, input) =>
      withIndex ? transform(index, iterate(input)) : transform(iterate(input)),
);

/** The RDD that a TypeScript program sees. Its types and docs are in `../declarations`. */
export class RDD extends Serializable {
  constructor(private readonly recipe: Recipe) {
    super();
  }

  static recipeOf(given: unknown, method = "This"): Recipe {
    if (given instanceof RDD) return given.recipe;
    throw wrongArgument(method, "an RDD", given);
  }

  map(f: unknown): RDD {
    return this.withFunction("map", transformations.map, f);
  }

  filter(f: unknown): RDD {
    return this.withFunction("filter", transformations.filter, f);
  }

  flatMap(f: unknown): RDD {
    return this.withFunction("flatMap", transformations.flatMap, f);
  }

  keyBy(f: unknown): RDD {
    return this.withFunction("keyBy", transformations.keyBy, f);
  }

  mapValues(f: unknown): RDD {
    return this.withFunction("mapValues", pairs.mapValues, f);
  }

  flatMapValues(f: unknown): RDD {
    return this.withFunction("flatMapValues", pairs.flatMapValues, f);
  }

  mapPartitions(f: unknown, preservesPartitioning?: unknown): RDD {
    return this.overPartitions("mapPartitions", f, preservesPartitioning);
  }

  mapPartitionsWithIndex(f: unknown, preservesPartitioning?: unknown): RDD {
    return this.overPartitions(
      "mapPartitionsWithIndex",
      f,
      preservesPartitioning,
    );
  }

  keys(): RDD {
    return this.transform("keys", pairs.keys);
  }

  values(): RDD {
    return this.transform("values", pairs.values);
  }

  glom(): RDD {
    return this.transform("glom", transformations.glom);
  }

  union(other: unknown): RDD {
    return this.transform("union", (rdd) =>
      transformations.union([rdd, RDD.recipeOf(other, "union")]),
    );
  }

  coalesce(numPartitions: unknown, shuffle?: unknown): RDD {
    return this.transform("coalesce", (rdd, method) =>
      coalesce(
        rdd,
        anInt(method, numPartitions),
        optionalFlag(method, shuffle),
      ),
    );
  }

  repartition(numPartitions: unknown): RDD {
    return this.transform("repartition", (rdd, method) =>
      coalesce(rdd, anInt(method, numPartitions), true),
    );
  }

  distinct(numPartitions?: unknown): RDD {
    return this.transform("distinct", (rdd, method) =>
      byKey.distinct(rdd, optionalCount(method, numPartitions)),
    );
  }

  partitionBy(partitioner: unknown): RDD {
    return this.transform("partitionBy", (rdd, method) =>
      byKey.partitionBy(rdd, aPartitioner(method, partitioner)),
    );
  }

  groupByKey(partitions?: unknown): RDD {
    return this.transform("groupByKey", (rdd, method) =>
      byKey.groupByKey(rdd, partitionerFor(method, partitions, rdd)),
    );
  }

  reduceByKey(f: unknown, partitions?: unknown): RDD {
    // Spark's overload with a partitioner takes it first.
    const [merge, placement] =
      typeof partitions === "function" ? [partitions, f] : [f, partitions];
    return this.transform("reduceByKey", (rdd, method) =>
      byKey.reduceByKey(
        rdd,
        aFunction(method, merge),
        partitionerFor(method, placement, rdd),
      ),
    );
  }

  join(other: unknown, partitions?: unknown): RDD {
    return this.transform("join", (left, method) => {
      const right = RDD.recipeOf(other, method);
      return join(left, right, partitionerFor(method, partitions, left, right));
    });
  }

  sortByKey(ascending?: unknown, numPartitions?: unknown): RDD {
    return this.transform("sortByKey", (rdd, method) =>
      sortByKey(
        rdd,
        optionalFlag(method, ascending),
        optionalCount(method, numPartitions),
      ),
    );
  }

  sortBy(f: unknown, ascending?: unknown, numPartitions?: unknown): RDD {
    return this.transform("sortBy", (rdd, method) =>
      sortBy(
        rdd,
        aFunction(method, f),
        optionalFlag(method, ascending),
        optionalCount(method, numPartitions),
      ),
    );
  }

  collect(partialFunction?: unknown): unknown[] {
    if (partialFunction !== undefined) throw notYet("collect with a function");
    return this.act("collect", actions.collect);
  }

  count(): number {
    return this.act("count", actions.count);
  }

  reduce(f: unknown): unknown {
    return this.act("reduce", (rdd, method) =>
      actions.reduce(rdd, aFunction(method, f)),
    );
  }

  take(num: unknown): unknown[] {
    return this.act("take", (rdd, method) =>
      actions.take(rdd, anInt(method, num)),
    );
  }

  first(): unknown {
    return this.act("first", actions.first);
  }

  foreach(f: unknown): void {
    this.act("foreach", (rdd, method) =>
      actions.foreach(rdd, aFunction(method, f)),
    );
  }

  id(): number {
    return this.recipe.id;
  }

  getNumPartitions(): number {
    return this.recipe.partitions.length;
  }

  toDebugString(): string {
    return toDebugString(this.recipe);
  }

  override toString(): string {
    return this.recipe.toString();
  }

  private transform(
    method: string,
    make: (rdd: Recipe, method: string) => Recipe,
  ): RDD {
    const made = this.recipe.context.withCall(method, () =>
      make(this.recipe, method),
    );
    return made === this.recipe ? this : new RDD(made);
  }

  private withFunction(
    method: string,
    make: (rdd: Recipe, f: UserFunction) => Recipe,
    f: unknown,
  ): RDD {
    return this.transform(method, (rdd) => make(rdd, aFunction(method, f)));
  }

  private overPartitions(
    method: string,
    f: unknown,
    preservesPartitioning: unknown,
  ): RDD {
    return this.transform(method, (rdd) =>
      transformations.mapPartitionsWithIndex(
        rdd,
        overIterable(aFunction(method, f), method === "mapPartitionsWithIndex"),
        optionalFlag(method, preservesPartitioning),
      ),
    );
  }

  private act<R>(method: string, run: (rdd: Recipe, method: string) => R): R {
    return this.recipe.context.withAction(method, () =>
      run(this.recipe, method),
    );
  }
}
portable("typescript.RDD", RDD);
refuseMissingMethods(RDD.prototype, SPARK_RDD_METHODS);

function partitionerFor(
  method: string,
  given: unknown,
  ...parents: Recipe[]
): Partitioner {
  return optionalPartitioner(method, given) ?? defaultPartitioner(...parents);
}
