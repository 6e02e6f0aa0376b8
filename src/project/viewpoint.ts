import * as v from "valibot";
import { wholeNumber } from "./stored-program";

export const VIEW_IDS = [
  "flow",
  "shuffles",
  "lineage",
  "executors",
  "text",
  "compare",
] as const;
export type ViewId = (typeof VIEW_IDS)[number];

export const GRAIN_IDS = ["stage", "task", "element"] as const;

/** What makes no sense here, perhaps because a later version wrote it, is left out. */
const lenient = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

const position = v.pipe(v.number(), v.finite(), v.minValue(0));

export const viewpointSchema = lenient(
  v.object({
    view: lenient(v.picklist(VIEW_IDS)),
    job: lenient(wholeNumber),
    grain: lenient(v.picklist(GRAIN_IDS)),
    /** Steps taken in that job, and the share of the next. Unlike seconds, these outlast a change of timing. */
    step: lenient(v.union([position, v.literal("end")])),
    /** The same, on the timeline of a comparison. */
    paired: lenient(position),
    /** The columns that show every recorded element. */
    expanded: lenient(v.array(v.string())),
    shuffle: lenient(wholeNumber),
    measure: lenient(v.picklist(["records", "bytes"])),
    /** Only the run can say whether it names anything. */
    selection: v.optional(v.unknown()),
  }),
);

/** Where in its run a program is looked at. */
export type Viewpoint = NonNullable<v.InferOutput<typeof viewpointSchema>>;
