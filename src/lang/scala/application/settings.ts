// Finds where a program would override what it is submitted with.
import type { Node } from "../compiler/syntax";
import type { Edit } from "./listing";

const SETTERS = ["set", "config", "setProperty"];

/** The method that a node calls or the class that it makes, and the first list of arguments. */
export function callOf(node: Node): { name?: string; args: Node[] } {
  const nameOf = (part: Node): string =>
    part.type === "Term.ApplyType"
      ? nameOf(part.fun)
      : (part.name ?? part).value;
  const values = (clause?: Node): Node[] =>
    (clause?.values ?? []).map((arg) =>
      arg.type === "Term.Assign" ? arg.rhs : arg,
    );
  if (node.type === "Term.Apply")
    return { name: nameOf(node.fun), args: values(node.argClause) };
  if (node.type === "Term.ApplyInfix")
    return { name: node.op.value, args: values(node.argClause) };
  if (node.type === "Init")
    return { name: nameOf(node.tpe), args: values(node.argClauses[0]) };
  return { args: [] };
}

/** The expressions that the program gives Spark as its master. */
export function ownMasters(nodes: Node[]): Node[] {
  const hasOwnMethod = nodes.some(
    ({ type, name }) => type === "Defn.Def" && name.value === "master",
  );
  const usesSession = nodes.some(({ value }) => value === "SparkSession");
  const masterIn = (node: Node): Node | undefined => {
    const { name = "", args } = callOf(node);
    if (name === "setMaster") return args[0];
    if (name === "master" && node.fun?.qual && usesSession && !hasOwnMethod)
      return args[0];
    if (SETTERS.includes(name) && args[0]?.value === "spark.master")
      return args[1];
    if (!/^(Java)?SparkContext$/.test(name) || args.length < 2)
      return undefined;
    const named = node.argClauses?.[0].values.find(
      ({ type, lhs }) => type === "Term.Assign" && lhs.value === "master",
    );
    return named?.rhs ?? args[0];
  };
  // Inside another call, `_` would be that call's parameter.
  return nodes
    .flatMap((node) => masterIn(node) ?? [])
    .filter(({ type }) => type !== "Term.Placeholder");
}

/** Puts an expression inside a call. */
export function around({ pos }: Node, opening: string): Edit[] {
  return [
    { start: pos.start, end: pos.start, text: opening },
    { start: pos.end, end: pos.end, text: ")" },
  ];
}

/** Spark's submit hands its settings over as system properties. These edits let them through. */
export function deferToSubmit(nodes: Node[]): Edit[] {
  const unloaded = nodes
    .map(callOf)
    .filter(({ name }) => name === "SparkConf")
    .flatMap(({ args }) => args.filter(({ syntax }) => syntax === "false"));
  return [
    ...ownMasters(nodes).flatMap((master) =>
      around(master, 'scala.sys.props.getOrElse("spark.master", '),
    ),
    ...unloaded.map(({ pos }) => ({ ...pos, text: "true" })),
  ];
}
