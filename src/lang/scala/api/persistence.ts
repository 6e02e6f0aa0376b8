import * as persistence from "../../../engine/operations/persistence";
import type { RDD } from "../../../engine/rdd/rdd";
import {
  STORAGE_LEVELS,
  StorageLevel,
} from "../../../engine/storage/storage-level";
import {
  declareClass,
  declareMembers,
  declareObject,
} from "../library/catalog";
import { mapOf } from "../values/keyed";
import { optionOf } from "../values/wrapper";
import type { Session } from "./spark-context";

declareClass("StorageLevel extends Serializable", {
  in: "org.apache.spark.storage",
  test: (value) => value instanceof StorageLevel,
});
declareObject("StorageLevel", {
  ...Object.fromEntries(
    Object.entries(STORAGE_LEVELS).map(([name, level]) => [
      `${name}: StorageLevel`,
      () => level,
    ]),
  ),
  "apply(useDisk: Boolean, useMemory: Boolean, useOffHeap: Boolean, deserialized: Boolean, replication: Int): StorageLevel":
    (...flags: ConstructorParameters<typeof StorageLevel>) =>
      new StorageLevel(...flags),
  "apply(useDisk: Boolean, useMemory: Boolean, deserialized: Boolean, replication: Int = 1): StorageLevel":
    (
      useDisk: boolean,
      useMemory: boolean,
      deserialized: boolean,
      replication?: number,
    ) => new StorageLevel(useDisk, useMemory, false, deserialized, replication),
});
declareMembers<StorageLevel>("StorageLevel", {
  "useDisk: Boolean": (level) => level.useDisk,
  "useMemory: Boolean": (level) => level.useMemory,
  "useOffHeap: Boolean": (level) => level.useOffHeap,
  "deserialized: Boolean": (level) => level.deserialized,
  "replication: Int": (level) => level.replication,
  "isValid: Boolean": (level) => level.keepsBlocks,
  "description: String": (level) => level.description(),
});

declareMembers<RDD>("RDD[T]", {
  "cache, persist(): RDD[T]": (rdd) => persistence.persist(rdd),
  "persist(newLevel: StorageLevel): RDD[T]": persistence.persist,
  "unpersist(blocking: Boolean = false): RDD[T]": persistence.unpersist,
  "getStorageLevel: StorageLevel": (rdd) => rdd.storageLevel,
  "checkpoint(): Unit": persistence.checkpoint,
  "localCheckpoint(): RDD[T]": persistence.localCheckpoint,
  "isCheckpointed: Boolean": (rdd) => rdd.checkpoint !== undefined,
  "getCheckpointFile: Option[String]": (rdd) => optionOf(rdd.checkpoint?.file),
});
declareMembers<Session>("SparkContext", {
  "setCheckpointDir(directory: String): Unit": ({ driver }, folder: string) =>
    persistence.setCheckpointDir(driver, folder),
  "getCheckpointDir: Option[String]": ({ driver }) =>
    optionOf(driver.checkpointDir),
  "getPersistentRDDs: Map[Int, RDD[Any]]": ({ driver }) =>
    mapOf(persistence.persistentRdds(driver).map((rdd) => [rdd.id, rdd])),
});
