import { isStackOverflow, unsupported } from "../../../engine/errors";
import type { CompiledProgram } from "../../language";
import {
  checkNesting,
  checkSourceLength,
  nestedTooDeeply,
} from "../../source-limits";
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
import { openScope, rootScope } from "./imports";
import { named } from "./library-symbols";
import { placed } from "./lookalikes";
import { membersOf } from "./names";
import { parse } from "./parse";
import { Program } from "./program";
import { staticDefinitions } from "./static-definitions";
import { canStandAlone, CompileError, type Node } from "./syntax";
import { groupByInput, readTranscript, type Transcript } from "./transcript";
import { baseType } from "./types";

/** A script, an application or a spark-shell transcript to a module, as `Language` describes it. */
export function compile(source: string): CompiledProgram {
  checkSourceLength(source);
  const text = source.replace(/^\ufeff/, " ");
  const transcript = readTranscript(text);
  const code = transcript?.code ?? text;
  checkNesting(code);
  const program = new Program(code);
  try {
    translate(program, transcript);
    return program.assemble();
  } catch (error) {
    if (error instanceof CompileError) throw placed(error, program);
    const refused = isStackOverflow(error)
      ? nestedTooDeeply()
      : unsupported(
          `Shuffleboard cannot compile this form of Scala: ${program.current ? program.textOf(program.current).split("\n")[0].slice(0, 60) : "its first statement"}`,
        );
    refused.details.position = program.positionOf(
      program.current?.pos.start ?? 0,
    );
    throw Object.assign(refused, { cause: error });
  }
}

function translate(program: Program, transcript: Transcript | undefined): void {
  const frame = program.newFrame();
  frame.unit.isRoot = true;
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
  const isApplication = !transcript && statements.every(canStandAlone);
  const statics = isApplication
    ? new Set(statements)
    : staticDefinitions(statements);
  let context: Context = { program, frame, scope };
  const steps: Expr[] = [];
  for (const group of transcript
    ? groupByInput(statements, transcript, program)
    : [statements]) {
    const block = enterBlock(group, undefined, context, {
      statics,
      echoes: true,
    });
    steps.push(...block.steps);
    context = block.context;
  }
  if (isApplication) steps.push(...entryPoint(statements, context));
  for (const finish of program.pending) finish();
  frame.unit.code = `function main(${shellValues.join(", ")}) { ${frame.declarations}${asStatements(sequenced(steps), DROP)} }`;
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
