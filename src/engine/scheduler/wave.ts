import type { BlockId } from "../shuffle/block";
import { blockName } from "../shuffle/block";
import { cachedBlockName, type CachedBlockId } from "../storage/cached-block";
import type { Cluster } from "./cluster";
import type { Stage } from "./stage";
import { planTask, type TaskPlan } from "./task-plan";

/**
 * A *wave* is the tasks of a stage that are launched together. Usually that is all of them. It ends
 * early where a kill is due, a fetch will fail, or a task needs a block that an earlier one is
 * caching. Executors are lost and replicas made only between waves.
 */
export interface Assignment {
  partition: number;
  executor: number;
  plan: TaskPlan;
}

export interface WaveRules {
  mayEvict: boolean;
  /** A retry must follow its failed attempt at once, so no task may be queued behind that. */
  mayRetry: boolean;
  /** A task's place among those of its stage's attempt, by which tasks are dealt in turn. */
  placeOf(partition: number): number;
}

/** Takes partitions in order, and stops before one whose task should wait to see how the others end. */
export function planWave(
  stage: Stage,
  partitions: number[],
  cluster: Cluster,
  rules: WaveRules,
): Assignment[] {
  const wave: Assignment[] = [];
  const beingCached = new Set<string>();
  for (const partition of partitions.slice(0, cluster.tasksUntilKill)) {
    const plan = planTask(stage.rdd, partition, cluster, rules.mayEvict);
    const executor =
      plan.cached[0]?.holders[0] ??
      (rules.placeOf(partition) % cluster.pool.size) + 1;
    if (plan.willCache.some((name) => beingCached.has(name))) break;
    if (rules.mayRetry && wave.some((other) => other.executor === executor))
      break;
    wave.push({ partition, executor, plan });
    if (plan.willFail) break;
    for (const name of plan.willCache) beingCached.add(name);
  }
  return wave;
}

interface Route {
  blocks: Map<string, BlockId>;
  cached: Map<string, CachedBlockId>;
}

/** Has executors send each other what the wave's tasks read. Gives each task's senders. */
export function orderDeliveries(
  assignments: Assignment[],
  wave: number,
  { pool }: Cluster,
): number[][] {
  const routes = pool.executors.map(() => new Map<number, Route>());
  const senders = assignments.map(({ executor: to, plan }) => {
    const used = new Set<number>();
    const route = (from: number): Route => {
      const outgoing = routes[from - 1];
      used.add(from);
      if (!outgoing.has(to))
        outgoing.set(to, { blocks: new Map(), cached: new Map() });
      return outgoing.get(to)!;
    };
    for (const { id, executor } of plan.shuffleBlocks) {
      if (executor !== to) route(executor).blocks.set(blockName(id), id);
    }
    for (const { id, holders } of plan.cached) {
      if (!holders.includes(to))
        route(holders[0]).cached.set(cachedBlockName(id), id);
    }
    return [...used];
  });
  routes.forEach((outgoing, index) => {
    for (const [to, { blocks, cached }] of outgoing) {
      pool.send(index + 1, {
        type: "deliver",
        to,
        wave,
        blocks: [...blocks.values()],
        cached: [...cached.values()],
      });
    }
  });
  return senders;
}
