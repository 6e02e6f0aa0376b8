import { accumulators } from "./course/accumulators";
import { aggregate } from "./course/aggregate";
import { cache } from "./course/cache";
import { checkpoint } from "./course/checkpoint";
import { closures } from "./course/closures";
import { coalesce } from "./course/coalesce";
import { combineByKey } from "./course/combine-by-key";
import { hugeJoins } from "./course/huge-joins";
import { jobsStagesTasks } from "./course/jobs-stages-tasks";
import { joins } from "./course/joins";
import { laziness } from "./course/laziness";
import { narrowAndWide } from "./course/narrow-and-wide";
import { pageRank } from "./course/pagerank";
import { partitioners } from "./course/partitioners";
import { partitions } from "./course/partitions";
import { pipelining } from "./course/pipelining";
import { recovery } from "./course/recovery";
import { reduceByKey } from "./course/reduce-by-key";
import { setOperations } from "./course/set-operations";
import { sorting } from "./course/sorting";
import type { Lesson } from "./lesson";

/** In the order that they are taught. Links and progress hold their ids, so an id never changes. */
export const LESSONS: Lesson[] = [
  partitions,
  laziness,
  pipelining,
  narrowAndWide,
  jobsStagesTasks,
  reduceByKey,
  aggregate,
  combineByKey,
  partitioners,
  coalesce,
  sorting,
  setOperations,
  joins,
  hugeJoins,
  closures,
  accumulators,
  cache,
  recovery,
  checkpoint,
  pageRank,
];
