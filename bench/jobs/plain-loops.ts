// The workloads as one would write them for a single thread, with no Spark.

function eachLine(text: string, use: (fields: string[]) => void): void {
  for (const line of text.split("\n")) if (line) use(line.split(" "));
}

function eachPair(text: string, use: (key: number, value: number) => void) {
  eachLine(text, (fields) => use(Number(fields[0]), Number(fields[1])));
}

function grouped(text: string): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  eachPair(text, (key, value) => {
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  });
  return groups;
}

export function wordCount(text: string): string {
  const counts = new Map<string, number>();
  eachLine(text, (words) => {
    for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  });
  let total = 0;
  for (const [word, n] of counts) total += (word.length * n) % 1000;
  return String(total);
}

export function reduceByKey(text: string): string {
  const sums = new Map<number, number>();
  eachPair(text, (key, value) => sums.set(key, (sums.get(key) ?? 0) + value));
  let total = 0;
  for (const [key, sum] of sums) total += (key + sum) % 1000;
  return String(total);
}

export function groupByKey(text: string): string {
  let total = 0;
  for (const [key, values] of grouped(text))
    total += (key + values.length * Math.max(...values)) % 1000;
  return String(total);
}

export function sortByKey(text: string): string {
  const pairs: [number, number][] = [];
  eachPair(text, (key, value) => pairs.push([key, value]));
  let hash = 0;
  for (const [key, value] of pairs.sort((a, b) => a[0] - b[0]))
    if (value === 0) hash = (hash * 31 + key) % 1000003;
  return String(hash);
}

export function join(pairs: string, namesText: string): string {
  const names = new Map<number, string>();
  eachLine(namesText, (fields) => names.set(Number(fields[0]), fields[1]));
  let total = 0;
  eachPair(pairs, (key, value) => {
    total += (key + value * names.get(key)!.length) % 1000;
  });
  return String(total);
}

export function pageRank(text: string): string {
  const links = grouped(text);
  let ranks = new Map([...links.keys()].map((page) => [page, 1]));
  for (let round = 1; round <= 10; round++) {
    const sums = new Map<number, number>();
    for (const [page, rank] of ranks) {
      const targets = links.get(page) ?? [];
      for (const target of targets)
        sums.set(target, (sums.get(target) ?? 0) + rank / targets.length);
    }
    for (const [page, sum] of sums) sums.set(page, 0.15 + 0.85 * sum);
    ranks = sums;
  }
  let total = 0;
  for (const [page, rank] of ranks) total += (page % 100) * rank;
  return String(Math.trunc(total));
}
