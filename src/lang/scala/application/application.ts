import { EngineError } from "../../../engine/errors";
import type { Position } from "../../../trace/trace";
import { placed } from "../compiler/lookalikes";
import { parse } from "../compiler/parse";
import { Program } from "../compiler/program";
import {
  canStandAlone,
  CompileError,
  definedNames,
  descendants,
  isTopLevelDefinition,
  type Node,
} from "../compiler/syntax";
import { readTranscript } from "../compiler/transcript";
import { Listing, type Edit } from "./listing";
import { Script } from "./script";
import { around, callOf, deferToSubmit, ownMasters } from "./settings";

/** The methods that take the path of an input. */
export const READERS = [
  "textFile",
  "wholeTextFiles",
  "sequenceFile",
  "objectFile",
  "binaryFiles",
  "binaryRecords",
  "fromFile",
];
const FILE_URL = /^(file|hdfs|s3a?|gs|dbfs):\//;

/** A program as one file that scalac compiles and Spark's submit runs. */
export interface Application {
  code: string;
  mainClass: string;
  /** For each line of `code`, the line of the program. */
  lines: number[];
  /** The place in the program of an offset in `code`. */
  positionOf(offset: number): Position;
  /** Where the program sets a master, which now yields to the one that it is submitted to. */
  masters: Position[];
}

export interface Options {
  /** Leaves the program's own master in force. */
  keepsMaster?: boolean;
  /** A Scala function that each name given to `Source.fromFile` goes through. */
  fileLocator?: string;
  /** What to write in place of a path that the program spells out, if anything. */
  replacePath?(path: string): string | undefined;
}

/**
 * Makes an application of a script, a transcript or an application. It only parses, so the program
 * may use what the playground lacks. Throws an `EngineError` for a syntax error.
 */
export function toApplication(
  source: string,
  options: Options = {},
): Application {
  const text = source.replace(/^\ufeff/, " ");
  const transcript = readTranscript(text);
  const program = new Program(transcript?.code ?? text);
  const statements = parseOrThrow(program);
  const nodes = [...new Set(statements.flatMap((node) => descendants(node)))];

  const isFile =
    program.home !== "" || (!transcript && statements.every(canStandAlone));
  const entry = isFile ? entryPoint(statements) : undefined;
  if (program.home && !entry)
    throw new EngineError(
      "CompileError",
      "No object has a main method or extends App.",
    );
  const script = entry
    ? undefined
    : new Script(program, statements, transcript);
  const listing = new Listing(
    program,
    [...(script?.edits ?? []), ...editsFor(nodes, options)],
    nodes
      .filter(({ type }) =>
        /^(Lit\.String|Term\.(Interpolate|Xml))$/.test(type),
      )
      .filter((node) => program.textOf(node).includes("\n"))
      .map(({ pos }) => pos),
  );
  if (script) script.writeTo(listing);
  else listing.copy({ start: 0, end: text.length });
  return {
    code: listing.code.replace(/\n\n$/, "\n"),
    mainClass: script?.mainClass ?? program.home + entry,
    lines: listing.lines,
    positionOf: (offset) => listing.positionOf(offset),
    masters: ownMasters(nodes).map(({ pos }) => program.positionOf(pos.start)),
  };
}

function parseOrThrow(program: Program): Node[] {
  try {
    return parse(program);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw placed(error, program);
  }
}

/** The name of the first object that has or inherits a `main` method, or is an App. */
function entryPoint(statements: Node[]): string | undefined {
  const canStart = (node: Node, others: Node[]): boolean =>
    node.templ.body.stats.flatMap(definedNames).includes("main") ||
    node.templ.inits.some((init) => {
      const { name } = callOf(init);
      const parent = others.find((other) => other.name.value === name);
      return parent
        ? canStart(
            parent,
            others.filter((other) => other !== parent),
          )
        : name === "App";
    });
  const isObject = ({ type }: Node) => type === "Defn.Object";
  const definitions = statements.filter(isTopLevelDefinition);
  const classes = definitions.filter((node) => !isObject(node));
  return definitions.find((node) => isObject(node) && canStart(node, classes))
    ?.name.value;
}

function editsFor(
  nodes: Node[],
  { keepsMaster, fileLocator, replacePath }: Options,
): Edit[] {
  const edits = keepsMaster ? [] : deferToSubmit(nodes);
  const read = new Set<Node>();
  for (const node of nodes) {
    const { name, args } = callOf(node);
    const [file] = name === "fromFile" ? args : [];
    if (fileLocator && file && file.type !== "Term.Placeholder")
      edits.push(...around(file, `${fileLocator}(`));
    if (name && READERS.includes(name)) read.add(args[0]);
    if (node.type !== "Lit.String" || !node.syntax.startsWith('"')) continue;
    const isPath = read.has(node) || FILE_URL.test(node.value);
    const path = isPath ? replacePath?.(node.value) : undefined;
    if (path !== undefined)
      edits.push({ ...node.pos, text: JSON.stringify(path) });
  }
  return edits;
}
