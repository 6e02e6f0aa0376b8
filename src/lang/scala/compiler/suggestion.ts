/** "Did you mean …?", if a name is close enough. */
export function suggestion(
  wanted: string,
  names: Iterable<string>,
): string | undefined {
  let [best, least] = ["", Math.max(1, Math.floor(wanted.length / 3)) + 1];
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= least) continue;
    const distance = editDistance(wanted.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best ? `Did you mean ${best}?` : undefined;
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++)
      next.push(
        Math.min(
          next[j] + 1,
          row[j + 1] + 1,
          row[j] + Number(from[i] !== to[j]),
        ),
      );
    row = next;
  }
  return row[to.length];
}
