import {
  analyze,
  type Reference,
  type ScopeManager,
  type Variable as Binding,
} from "eslint-scope";
import { EngineError } from "../../../engine/errors";
import type { Site, Variable } from "../../../engine/serializer/closure";
import type { Parsed } from "./parse";
import {
  bindsThis,
  childrenOf,
  contains,
  descendants,
  isClass,
  isFunction,
  keyName,
  type ClassNode,
  type FunctionNode,
  type Node,
} from "./syntax";

/** A function or class that can be sent, with what it uses from outside itself. */
export interface FoundSite {
  id: number;
  node: FunctionNode | ClassNode;
  site: Site;
  /** Each mention, inside it, of a shared variable from outside it. */
  sharedMentions: Set<Node>;
}

export type Sites = Map<Node, FoundSite>;

const THIS: Variable = { id: -1, name: "this", shared: false };
/** `sc` is captured like a variable, so that using it in a task fails as it does in Spark. */
const SC: Variable = { id: -2, name: "sc", shared: false };

export function findSites(parsed: Parsed): Sites {
  const finder = new SiteFinder(parsed);
  finder.visit(parsed.tree);
  return finder.sites;
}

class SiteFinder {
  readonly sites: Sites = new Map();
  private readonly scopes: ScopeManager;
  private readonly variables = new Map<Binding, Variable>();

  constructor(private readonly parsed: Parsed) {
    // Acorn's nodes are ESTree's in all but their declared types.
    this.scopes = analyze(parsed.tree as never, {
      ecmaVersion: 2025,
      sourceType: "module",
      ignoreEval: true,
    });
    this.refuseAssignmentsToConstants();
  }

  visit(node: Node, parent?: Node): void {
    // A class's methods travel inside it.
    if (
      isClass(node) ||
      (isFunction(node) && parent?.type !== "MethodDefinition")
    ) {
      this.add(node, parent!);
    }
    for (const child of childrenOf(node)) this.visit(child, node);
  }

  private add(node: FunctionNode | ClassNode, parent: Node): void {
    const left = isClass(node) ? partsLeftBehind(node) : [];
    const variables = new Set<Variable>();
    const sharedMentions = new Set<Node>();
    let refusal = unsupportedUse(node);

    for (const reference of this.scopes.acquire(node as never)!.through) {
      const mention = reference.identifier as unknown as Node;
      const variable = this.variableOf(reference);
      if (!variable || left.some((part) => contains(part, mention))) continue;
      if (variable.name === "arguments") {
        refusal =
          "It uses `arguments` of the function around it. Copy what it needs into a constant.";
        continue;
      }
      if (
        isClass(node) &&
        computedKeys(node).some((key) => contains(key, mention))
      ) {
        refusal = `The name of one of its members is computed from ${variable.name}. Write the name out.`;
      }
      variables.add(variable);
      if (variable.shared) sharedMentions.add(mention);
    }
    if (node.type === "ArrowFunctionExpression" && uses(node, "ThisExpression"))
      variables.add(THIS);

    const site: Site = {
      ...this.parsed.positionOf(node.start),
      lastLine: this.parsed.positionOf(node.end - 1).line,
      name: nameOf(node, parent),
      isClass: isClass(node),
      variables: [...variables],
      refusal,
    };
    this.sites.set(node, { id: this.sites.size, node, site, sharedMentions });
  }

  /** Undefined for a global, which every executor has for itself. */
  private variableOf({
    resolved,
    identifier,
  }: Reference): Variable | undefined {
    if (!resolved) return identifier.name === "sc" ? SC : undefined;
    if (!this.variables.has(resolved)) {
      const home = resolved.scope.variableScope;
      const shared = resolved.references.some(
        (use) => use.isWrite() && use.from.variableScope !== home,
      );
      this.variables.set(resolved, {
        id: this.variables.size,
        name: resolved.name,
        shared,
      });
    }
    return this.variables.get(resolved);
  }

  /** On an executor a captured constant is an ordinary variable, so nothing there would object. */
  private refuseAssignmentsToConstants(): void {
    for (const { resolved, identifier, init } of this.scopes.scopes.flatMap(
      (scope) => scope.references.filter((reference) => reference.isWrite()),
    )) {
      const declaration = resolved?.defs[0]?.parent as Node | undefined;
      if (
        init ||
        declaration?.type !== "VariableDeclaration" ||
        declaration.kind !== "const"
      )
        continue;
      throw new EngineError(
        "TypeError",
        `Cannot assign to ${identifier.name}: it is a constant.`,
        {
          advice: "Declare it with let.",
          position: this.parsed.positionOf(
            (identifier as unknown as Node).start,
          ),
        },
      );
    }
  }
}

/** These ran when the class was defined. Their results travel; they do not run again. */
export function partsLeftBehind(node: ClassNode): Node[] {
  const statics = node.body.body.filter(
    (member) =>
      member.type === "StaticBlock" ||
      (member.type === "PropertyDefinition" && member.static),
  );
  return node.superClass ? [node.superClass, ...statics] : statics;
}

function computedKeys(node: ClassNode): Node[] {
  return node.body.body.flatMap((member) =>
    member.type !== "StaticBlock" && member.computed ? member.key : [],
  );
}

function uses(node: Node, type: Node["type"]): boolean {
  for (const inner of descendants(node, bindsThis))
    if (inner.type === type) return true;
  return false;
}

function unsupportedUse(node: Node): string | undefined {
  if (!isFunction(node)) return undefined;
  if (uses(node, "Super"))
    return "It uses `super`. Move that call into a method of the class.";
  if (node.type === "ArrowFunctionExpression" && uses(node, "MetaProperty")) {
    return "It uses `new.target`. Copy that into a constant.";
  }
}

function nameOf(node: FunctionNode | ClassNode, parent: Node): string {
  if (node.id) return node.id.name;
  if (parent.type === "VariableDeclarator" && parent.id.type === "Identifier")
    return parent.id.name;
  const isMember =
    parent.type === "Property" || parent.type === "PropertyDefinition";
  return (isMember && keyName(parent)) || "";
}
