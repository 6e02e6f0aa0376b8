/** What our classes in a JVM say, on marked lines of standard error. `Launcher.scala` is the other end. */
import * as v from "valibot";

const MARK = "\x1eshuffleboard ";

const CompileErrorSchema = v.object({
  offset: v.number(),
  message: v.string(),
});
export const CompileErrorsSchema = v.array(CompileErrorSchema);
const CauseSchema = v.object({
  type: v.string(),
  message: v.string(),
  line: v.nullable(v.number()),
});
const MessageSchema = v.variant("type", [
  v.object({ type: v.literal("compiled"), errors: CompileErrorsSchema }),
  v.object({ type: v.literal("threw"), causes: v.array(CauseSchema) }),
  v.object({ type: v.literal("unanswered") }),
]);

export type CompileError = v.InferOutput<typeof CompileErrorSchema>;
/** An exception, and the innermost line of the program in its stack. */
export type Cause = v.InferOutput<typeof CauseSchema>;
export type Message = v.InferOutput<typeof MessageSchema>;

/** A message may follow text that someone else left without a line end. */
export function readLine(line: string): { text: string; message?: Message } {
  const at = line.indexOf(MARK);
  try {
    if (at < 0) return { text: line };
    const json: unknown = JSON.parse(line.slice(at + MARK.length));
    return { text: line.slice(0, at), message: v.parse(MessageSchema, json) };
  } catch {
    return { text: line };
  }
}
