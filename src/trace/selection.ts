/**
 * One thing in a run that the user asks about. It names the thing by the trace's ids, which are the
 * same in every run of one program with the same settings, so a link can carry it.
 */
export type Selection =
  /** With `action`, the action that ends its job too, which has no place of its own in a picture. */
  | { kind: "operation"; call: number; action?: number }
  | { kind: "element"; element: number }
  /** One item of what the action with that call returned. */
  | { kind: "result"; call: number; item: number }
  /** With `task`, as that task computed it. */
  | { kind: "partition"; rdd: number; partition: number; task?: number }
  /** An edge, narrow or wide: the place of one among the dependencies of `rdd`. */
  | { kind: "dependency"; rdd: number; dependency: number }
  /** The blocks between two ranges of partitions, ends included, as they stood when `job` ended. */
  | {
      kind: "blocks";
      job: number;
      shuffle: number;
      maps: [first: number, last: number];
      reducers: [first: number, last: number];
    }
  | { kind: "job"; job: number }
  | { kind: "stage"; stage: number }
  | { kind: "task"; task: number };

export type SelectionOf<Kind extends Selection["kind"]> = Extract<
  Selection,
  { kind: Kind }
>;

export function isSame(a?: Selection, b?: Selection): boolean {
  const text = (selection?: Selection) =>
    Object.entries(selection ?? {})
      .filter(([, value]) => value !== undefined)
      .sort()
      .join();
  return text(a) === text(b);
}
