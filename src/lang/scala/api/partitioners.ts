import {
  HashPartitioner,
  Partitioner,
} from "../../../engine/partitioner/partitioner";
import {
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";

declareClass("Partitioner extends Serializable", {
  in: "org.apache.spark",
  base: Partitioner,
  abstract: ["numPartitions", "getPartition"],
  test: (value) => value instanceof Partitioner,
});
declareClass("HashPartitioner extends Partitioner", {
  in: "org.apache.spark",
  test: (value) => value instanceof HashPartitioner,
});
declareObject("HashPartitioner", {
  "new(partitions: Int): HashPartitioner": (partitions: number) =>
    new HashPartitioner(partitions),
});
declareMembers<Partitioner>("Partitioner", {
  "numPartitions: Int": (self) => self.numPartitions(),
  "getPartition(key: Any): Int": (self, key) => self.getPartition(key),
});
