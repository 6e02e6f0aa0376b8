import { API_METHODS } from "../api/names";
import type { Emitter, Rewrites } from "./emitter";
import type { Node, NodeOf } from "./syntax";

// Tells the run where it is: each call that may be to the RDD API, each RDD's variable, each throw.

export const CALL_REWRITES: Rewrites = {
  CallExpression: call,
  // A RangePartitioner's constructor runs a job.
  NewExpression: (node, emitter) =>
    node.callee.type === "Identifier" &&
    node.callee.name === "RangePartitioner" &&
    node.arguments.length > 0
      ? withPlace(node, node, emitter)
      : emitter.copy(node),
  VariableDeclarator: (node, emitter) =>
    named(node, node.id, node.init, emitter),
  AssignmentExpression: (node, emitter) =>
    named(node, node.left, node.right, emitter),
  ThrowStatement: (node, emitter) =>
    emitter.wrapChild(
      node,
      node.argument,
      `$$.thrown(${emitter.place(node)}, (`,
      "))",
    ),
  CatchClause: catchClause,
};

function methodName(callee: Node): string | undefined {
  const isMethod = callee.type === "MemberExpression" && !callee.computed;
  return isMethod && callee.property.type === "Identifier"
    ? callee.property.name
    : undefined;
}

function call(node: NodeOf<"CallExpression">, emitter: Emitter): void {
  const { callee } = node;
  if (callee.type !== "MemberExpression") return emitter.copy(node);
  const name = methodName(callee);
  if (callee.computed || API_METHODS.has(name ?? ""))
    return withPlace(node, callee.property, emitter);
  const text = emitter.parsed.javascript.slice(callee.start, callee.end);
  if (name !== "bind" || callee.object.type === "Super" || text.includes("?."))
    return emitter.copy(node);

  // What the native `bind` returns is opaque, so ours is used instead.
  emitter.copy(node, (child) =>
    child === callee
      ? emitter.wrapChild(callee, callee.object, "$$.bindable((", "))")
      : emitter.emit(child, node),
  );
}

/** The last argument is the last thing evaluated before a call, so the place is noted there. */
function withPlace(
  node: NodeOf<"CallExpression" | "NewExpression">,
  name: Node,
  emitter: Emitter,
): void {
  const place = emitter.place(name);
  const last = node.arguments.at(-1);
  if (last?.type === "SpreadElement") {
    return emitter.copy(node, (child) =>
      child === last
        ? emitter.wrapChild(last, last.argument, `$$.at(${place}, (`, "))")
        : emitter.emit(child, node),
    );
  }
  if (last) return emitter.wrapChild(node, last, `$$.at(${place}, (`, "))");
  emitter.copy(node, undefined, node.start, node.end - 1);
  emitter.write(`...$$.at(${place}, []))`);
}

function named(
  node: Node,
  target: Node,
  value: Node | null | undefined,
  emitter: Emitter,
): void {
  if (target.type !== "Identifier" || value?.type !== "CallExpression")
    return emitter.copy(node);
  emitter.wrapChild(
    node,
    value,
    `$$.named(${JSON.stringify(target.name)}, `,
    ")",
  );
}

/** A program that caught our refusal would carry on and print what Spark would not. */
function catchClause(node: NodeOf<"CatchClause">, emitter: Emitter): void {
  emitter.write("catch ($$error) { $$.rethrowRefusal($$error); ");
  if (node.param) {
    emitter.write("let ");
    emitter.emit(node.param, node);
    emitter.write(" = $$error; ");
  }
  emitter.emit(node.body, node);
  emitter.write(" }");
}
