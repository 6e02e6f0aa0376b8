import { JavaRandom } from "../random/java-random";

const SEED = 7919;
const BALANCE_SLACK = 0.1;

/**
 * Which parent partitions `coalesce` puts together. `located[i]` says whether partition i's
 * data already lies somewhere. We match Spark on one machine, where that is always one host.
 */
export function groupPartitions(
  located: boolean[],
  maxGroups: number,
): number[][] {
  const all = [...located.keys()];
  const count = Math.min(all.length, maxGroups);
  if (located.includes(true)) return groupByLocation(located, count);
  const start = (group: number) => Math.floor((group * all.length) / count);
  return Array.from({ length: count }, (_, group) =>
    all.slice(start(group), start(group + 1)),
  );
}

/** Each group is given a first member; the rest go to a small group, partly at random. */
function groupByLocation(located: boolean[], count: number): number[][] {
  const random = new JavaRandom(SEED);
  const all = [...located.keys()];
  const withLocation = all.filter((partition) => located[partition]);
  const groups = Array.from({ length: count }, (): number[] => []);
  const placed = new Set<number>();
  const place = (group: number[], partition: number) => {
    if (!placed.has(partition)) group.push(partition);
    placed.add(partition);
  };

  groups.forEach((group, index) => {
    place(
      group,
      withLocation[index === 0 ? 0 : random.nextInt(withLocation.length)],
    );
  });
  const spare = [
    ...withLocation,
    ...all.filter((partition) => !located[partition]),
  ].values();
  for (const group of groups) {
    while (group.length === 0) place(group, spare.next().value!);
  }

  const slack = Math.trunc(BALANCE_SLACK * all.length);
  for (const partition of all.filter((candidate) => !placed.has(candidate))) {
    const [first, second] = [
      groups[random.nextInt(count)],
      groups[random.nextInt(count)],
    ];
    const drawn = first.length < second.length ? first : second;
    const smallest = groups.reduce((best, group) =>
      group.length < best.length ? group : best,
    );
    const keepLocal =
      located[partition] && drawn.length + slack > smallest.length;
    place(keepLocal ? smallest : drawn, partition);
  }
  return groups;
}
