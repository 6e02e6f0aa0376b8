import { EngineError, UNSUPPORTED } from "../../../engine/errors";
import { GLOBAL_NAMES } from "../api/names";
import type { Emitter, Rewrites } from "./emitter";
import { writeBareFunction } from "./functions";
import type { Node, NodeOf } from "./syntax";

// A program is one file. It may import from "shuffleboard", and its exports are ignored.

const MODULE = "shuffleboard";

export const MODULE_REWRITES: Rewrites = {
  ImportDeclaration: () => {},
  ImportExpression: (node, emitter) => refuse("import()", node, emitter),
  ExportAllDeclaration: (node, emitter) =>
    refuse("export … from", node, emitter),
  MetaProperty: (node, emitter) =>
    node.meta.name === "import"
      ? refuse("import.meta", node, emitter)
      : emitter.copy(node),
  ExportNamedDeclaration: (node, emitter) => {
    if (node.source) refuse("export … from", node, emitter);
    if (node.declaration) emitter.emit(node.declaration, node);
  },
  ExportDefaultDeclaration: (node, emitter) => {
    const { declaration } = node;
    const isDeclaration = declaration.type.endsWith("Declaration");
    if (isDeclaration && "id" in declaration && declaration.id)
      return emitter.emit(declaration, node);
    emitter.write("void (");
    if (declaration.type === "FunctionDeclaration")
      writeBareFunction(declaration, emitter);
    else emitter.emit(declaration, node);
    emitter.write(");");
  },
};

export function importsAsConstants(
  program: NodeOf<"Program">,
  emitter: Emitter,
): string {
  return program.body
    .filter((statement) => statement.type === "ImportDeclaration")
    .flatMap(({ source, specifiers }) => {
      if (source.value !== MODULE)
        refuse(`Importing "${String(source.value)}"`, source, emitter);
      return specifiers.map(
        (specifier) =>
          `const ${specifier.local.name} = ${imported(specifier, emitter)}; `,
      );
    })
    .join("");
}

function imported(
  specifier: NodeOf<"ImportDeclaration">["specifiers"][number],
  emitter: Emitter,
): string {
  if (specifier.type === "ImportNamespaceSpecifier") return "$$.exports";
  const exported =
    specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
  const name =
    exported?.type === "Identifier"
      ? exported.name
      : String(exported?.value ?? "default");
  if (name === "sc" || GLOBAL_NAMES.some((known) => known === name))
    return `$$.exports.${name}`;
  throw new EngineError(
    "SyntaxError",
    `"${MODULE}" has no export named ${name}.`,
    {
      position: emitter.parsed.positionOf(specifier.start),
    },
  );
}

function refuse(what: string, node: Node, emitter: Emitter): never {
  throw new EngineError(UNSUPPORTED, `${what} is not supported.`, {
    advice: `A program is one file, and can import only from "${MODULE}".`,
    position: emitter.parsed.positionOf(node.start),
  });
}
