import { toDebugString } from "../../../engine/rdd/debug-string";
import {
  NarrowDependency,
  OneToOneDependency,
  RangeDependency,
  ShuffleDependency,
  type Dependency,
} from "../../../engine/rdd/dependency";
import { RDD } from "../../../engine/rdd/rdd";
import { SPARK_RDD_METHODS } from "../../spark-methods";
import { declareClass, declareMembers } from "../library/catalog";
import { identityHash, identityText } from "../values/any";
import { arrayOf } from "../values/collection";
import { list } from "../values/sequences";
import { optionOf } from "../values/wrapper";
import { Session } from "./spark-context";

// The RDD class, and what a program may ask of one without running a job.

declareClass("RDD[T] extends Serializable", {
  in: "org.apache.spark.rdd",
  located: true,
  missing: SPARK_RDD_METHODS,
  test: (value) => value instanceof RDD,
});

/** One of Spark's objects that has no text of its own, standing for the engine's. */
class Described<T> {
  constructor(
    readonly inner: T,
    readonly jvmClass: string,
  ) {}

  hashCode(): number {
    return identityHash(this);
  }

  toString(): string {
    return identityText(this);
  }
}

declareClass("Partition", { in: "org.apache.spark" });
declareMembers<Described<number>>("Partition", {
  "index: Int": ({ inner }) => inner,
});

const PARTITION_CLASSES: Record<string, string> = {
  ParallelCollectionRDD: "ParallelCollectionPartition",
  HadoopRDD: "HadoopPartition",
  WholeTextFileRDD: "NewHadoopPartition",
  CoGroupedRDD: "CoGroupPartition",
  SubtractedRDD: "CoGroupPartition",
  UnionRDD: "UnionPartition",
  CartesianRDD: "CartesianPartition",
};

function partitionClass(rdd: RDD): string {
  if (rdd.className === "MapPartitionsRDD")
    return partitionClass(rdd.dependencies[0].rdd);
  return `org.apache.spark.rdd.${PARTITION_CLASSES[rdd.className] ?? `${rdd.className.replace(/RDD\d$/, "")}Partition`}`;
}

const DEPENDENCIES = {
  "Dependency[T]": Object,
  "NarrowDependency[T] extends Dependency[T]": NarrowDependency,
  "OneToOneDependency[T] extends NarrowDependency[T]": OneToOneDependency,
  "RangeDependency[T] extends NarrowDependency[T]": RangeDependency,
  "ShuffleDependency[K, V, W] extends Dependency[Any]": ShuffleDependency,
};
for (const [header, kind] of Object.entries(DEPENDENCIES)) {
  declareClass(header, {
    in: "org.apache.spark",
    test: (value) => value instanceof Described && value.inner instanceof kind,
  });
}
declareMembers<Described<Dependency>>("Dependency[T]", {
  "rdd: RDD[T]": ({ inner }) => inner.rdd,
});
declareMembers<Described<NarrowDependency>>("NarrowDependency[T]", {
  "getParents(partitionId: Int): Seq[Int]": ({ inner }, partition: number) =>
    list(inner.parentPartitions(partition)),
});
declareMembers<Described<ShuffleDependency>>("ShuffleDependency[K, V, W]", {
  "partitioner: Partitioner": ({ inner }) => inner.partitioner,
  "mapSideCombine: Boolean": ({ inner }) => inner.mapSideCombine !== undefined,
});

declareMembers<RDD>("RDD[T]", {
  "id: Int": (rdd) => rdd.id,
  "name: String": (rdd) => rdd.name ?? null,
  "setName, name_=(name: String): RDD[T]": (rdd, name: string | null) =>
    Object.assign(rdd, { name: name ?? undefined }),
  "getNumPartitions: Int": (rdd) => rdd.partitions.length,
  "partitions: Array[Partition]": (rdd) =>
    arrayOf(
      rdd.partitions.map(
        ({ index }) => new Described(index, partitionClass(rdd)),
      ),
    ),
  "partitioner: Option[Partitioner]": (rdd) => optionOf(rdd.partitioner),
  "dependencies: Seq[Dependency[Any]]": (rdd) =>
    list(
      rdd.dependencies.map(
        (each) => new Described(each, `org.apache.spark.${each.sparkClass}`),
      ),
    ),
  "toDebugString: String": toDebugString,
  "sparkContext, context: SparkContext": (rdd) => Session.of(rdd.context),
});
