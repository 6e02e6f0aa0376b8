/**
 * The actions that end a pipeline.
 *
 * Spark's driver merges results as tasks end, and tasks with a preferred location start first. So
 * what the driver merges here is commutative, sorted or rounded.
 */
import type { Draft, Pairs } from "./draft";
import { CALL, code, curried, either, onPair, tuple, type Twin } from "./twin";

type Action = (draft: Draft, input: Pairs) => Twin;

const ADD = "(a, b) => (a + b) % 9973";
const values = ({ text }: Pairs): Twin => code`${text}.values${CALL}`;
const sortable = (input: Pairs): Twin =>
  input.keys.ordered ? input.text : values(input);
const amount = ({ dice }: Draft): number => dice.pick([0, 1, 3, 10, 60, 500]);

const ACTIONS: Action[] = [
  ...["collect", "collectAsMap", "count", "countByKey", "first", "isEmpty"].map(
    (method): Action =>
      (_, { text }) =>
        code`say(${text}.${method}())`,
  ),
  (_, input) => code`say(${values(input)}.countByValue())`,
  (draft, { text }) => code`say(${text}.take(${amount(draft)}))`,
  (draft, { text }) =>
    code`say(${text}.takeSample(${draft.dice.flip()}, ${amount(draft)}, ${draft.seed()}))`,
  (draft, input) =>
    code`say(${sortable(input)}.${draft.dice.pick(["top", "takeOrdered"])}(${amount(draft)}))`,
  ({ dice }, input) =>
    code`say(${sortable(input)}.${dice.pick(["min", "max"])}())`,
  ({ dice }, { text, keys }) =>
    code`say(${text}.lookup(${keys.maker}(${dice.below(40)})))`,
  (_, { text }) =>
    code`say(${either(code`${text}.toLocalIterator.toList`, code`[...${text}.toLocalIterator()]`)})`,
  (_, { text }) =>
    code`say(sorted(${text}.reduceByKeyLocally((a, b) => a + b)))`,
  (_, input) => code`say(${values(input)}.reduce(${ADD}))`,
  (_, input) => code`say(${values(input)}.fold${curried(5, ADD)})`,
  (_, input) =>
    code`say(${values(input)}.aggregate${curried(5, `(a, b) => mix(a, b), ${ADD}`)})`,
  ({ dice }, input) =>
    code`say(${values(input)}.treeReduce(${ADD}, ${dice.between(1, 3)}))`,
  ({ dice }, input) =>
    code`say(${values(input)}.treeAggregate${curried(5, `(a, b) => mix(a, b), ${ADD}, ${dice.between(1, 3)}`)})`,
  ({ dice }, input) =>
    code`say(rounded(${values(input)}.${dice.pick(["sum", "mean", "stdev", "sampleStdev"])}()))`,
  ({ dice }, input) =>
    code`say(${values(input)}.histogram(${dice.between(1, 7)})${either("._2", "[1]")})`,
  (_, { text }) =>
    code`${text}.foreach((row) => { hashOf(row); ${either("()", "")} })`,
  (_, { text }) =>
    code`${text}.foreachPartition((rows) => say(${either("rows.toList", "[...rows]")}))`,
  (draft, { text }) =>
    code`${text}.map((row) => show(row)).saveAsTextFile("${draft.folder}"); digest(sc.textFile("${draft.folder}", ${draft.count()}))`,
  ({ folder }, { text }) =>
    code`${text}.map(${onPair(tuple("show(k)", "v"))}).saveAsSequenceFile("${folder}"); digest(sc.sequenceFile${either("[String, Int]", "")}("${folder}", 1))`,
];

/** Several actions refuse an empty RDD, and the pipeline goes on after printing why. */
export function addAction(draft: Draft, input: Pairs): void {
  const action = draft.dice.pick(ACTIONS)(draft, input);
  const handler = either(
    "{ case error: Exception => println(error.getMessage) }",
    "(error) { println((error as Error).message); }",
  );
  draft.lines.push(code`try { ${action} } catch ${handler}`);
}
