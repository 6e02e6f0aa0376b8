import { EngineError, unsupported } from "../../../engine/errors";
import { checkLimit, LIMITS } from "../../../engine/limits";
import type { CompiledProgram } from "../../language";
import { enterBlock, sequenced } from "./blocks";
import { callMethod } from "./calls";
import {
  asStatements,
  DROP,
  LocalScope,
  valueTerm,
  type Context,
  type Expr,
} from "./context";
import { typeOf } from "./expressions";
import { named } from "./library-symbols";
import { membersOf, openScope, rootScope } from "./names";
import { parse } from "./parse";
import { Program } from "./program";
import {
  CompileError,
  definedNames,
  descendants,
  hasModifier,
  made,
  nameNode,
  type Node,
} from "./syntax";
import { readTranscript, type Transcript } from "./transcript";
import { baseType } from "./types";

/** A script, an application or a spark-shell transcript to a module, as `Language` describes it. */
export function compile(source: string): CompiledProgram {
  checkLimit(source.length, LIMITS.sourceLength, "characters of source");
  const transcript = readTranscript(source);
  const program = new Program(transcript?.code ?? source);
  try {
    translate(program, transcript);
    return program.assemble();
  } catch (error) {
    if (error instanceof CompileError)
      throw new EngineError(error.type, error.message, {
        advice: error.advice,
        position: program.positionOf(error.at.pos.start),
      });
    const refused = unsupported(
      error instanceof RangeError
        ? "The program is nested too deeply."
        : "The program uses a form of Scala that Shuffleboard cannot compile.",
    );
    refused.details.position = program.positionOf(
      program.current?.pos.start ?? 0,
    );
    throw Object.assign(refused, { cause: error });
  }
}

function translate(program: Program, transcript: Transcript | undefined): void {
  const frame = program.newFrame();
  const scope = new LocalScope(
    transcript ? openScope(rootScope(), () => "org.apache.spark") : rootScope(),
  );
  const shellValues = [
    ["sc", "SparkContext"],
    ["spark", "SparkSession"],
  ].map(([name, type]) => {
    const { code } = frame.parameter(name);
    scope.add(valueTerm(name, named(type), code));
    return code;
  });
  const statements = parse(program);
  const isLibrary =
    !transcript &&
    statements.every((node) => isDefinition(node) || node.type === "Import");
  const statics = isLibrary
    ? new Set(statements)
    : staticDefinitions(statements);
  let context: Context = { program, frame, scope };
  const steps: Expr[] = [];
  for (const group of transcript
    ? inputs(statements, transcript, program)
    : [statements]) {
    const block = enterBlock(group, undefined, context, {
      statics,
      echoes: true,
    });
    steps.push(...block.steps);
    context = block.context;
  }
  if (isLibrary) steps.push(...entryPoint(statements, context));
  for (const finish of program.pending) finish();
  frame.unit.code = `function main(${shellValues.join(", ")}) { ${frame.declarations}${asStatements(sequenced(steps), DROP)} }`;
}

const isDefinition = (node: Node): boolean =>
  /^Defn.(Class|Trait|Object)/.test(node.type) &&
  !hasModifier(node, "Implicit");

/** A script's classes and objects are top-level ones, unless they use its values. */
function staticDefinitions(statements: Node[]): Set<Node> {
  const statics = new Set(statements.filter(isDefinition));
  const local = new Set([
    "sc",
    "spark",
    ...statements.filter((node) => !statics.has(node)).flatMap(definedNames),
  ]);
  for (let size = -1; size !== statics.size;) {
    size = statics.size;
    for (const node of statics) {
      const parts = descendants(node);
      const own = new Set(
        parts
          .filter(({ type }) => /^(De|Pat.Var|Term.Param$)/.test(type))
          .map(({ name }) => name?.value),
      );
      const selected = new Set(parts.flatMap(({ name, op }) => [name, op]));
      if (
        !parts.some(
          (part) =>
            part.type.endsWith(".Name") &&
            !selected.has(part) &&
            local.has(part.value) &&
            !own.has(part.value),
        )
      )
        continue;
      statics.delete(node);
      local.add(node.name.value);
    }
  }
  return statics;
}

/** Starts the first object that has a `main` method or extends App. An App's body is its constructor. */
function entryPoint(statements: Node[], context: Context): Expr[] {
  for (const { type, name } of statements) {
    if (type !== "Defn.Object") continue;
    const object = typeOf(name, undefined, context);
    if (membersOf(object, "main").length > 0) {
      const args = {
        code: "$.noArguments()",
        type: named("Array", named("String")),
      };
      return [callMethod(object, "main", [args], name, context)];
    }
    if (baseType(object.type, "App")) return [object];
  }
  return [];
}

/** Each input of a transcript is a scope of its own, so it may define a name again. */
function inputs(
  statements: Node[],
  { results }: Transcript,
  program: Program,
): Node[][] {
  const groups: Node[][] = [];
  for (const node of statements) {
    const result =
      /^(Term|Lit)/.test(node.type) &&
      results.get(program.positionOf(node.pos.start).line);
    const last = groups.at(-1)?.at(-1);
    if (
      last &&
      isDefinition(last) &&
      isDefinition(node) &&
      last.name.value === node.name.value &&
      last.type !== node.type
    )
      groups.at(-1)!.push(node);
    else
      groups.push([
        result
          ? made("Defn.Val", node, {
              pats: [made("Pat.Var", node, { name: nameNode(result, node) })],
              rhs: node,
            })
          : node,
      ]);
  }
  return groups;
}
