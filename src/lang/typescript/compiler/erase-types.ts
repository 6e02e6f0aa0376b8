import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";
import { isStackOverflow } from "../../../engine/errors";

/** Where a template literal may have a part with no text, as at both ends of `${x}`. */
const EMPTY_TEMPLATE_PART = /(?<=[`}])(?=\$\{|`)/g;
/** All are white space, and so harmless anywhere else that the pattern matches. */
const FILLERS = [..."\ufeff\u2000\u2001\u2002\u2003\u2004\u2005\u2006"];

export interface Erased {
  javascript: string;
  map: TraceMap;
}

/** The JavaScript keeps the source's lines. Throws Sucrase's syntax errors. */
export function eraseTypes(source: string, keepUnusedImports = false): Erased {
  const erased = erase(source, keepUnusedImports);
  const filler = FILLERS.find((each) => !source.includes(each));
  const filled = source.replace(EMPTY_TEMPLATE_PART, filler ?? "");
  if (filled === source) return erased;

  // Sucrase's map loses every column after an empty part, so we map a copy that has none.
  const { javascript, map } = erase(filled, keepUnusedImports);
  const [lines, sourceLines] = [javascript.split("\n"), filled.split("\n")];
  decodedMappings(map).forEach((segments, line) => {
    const column = unfiller(lines[line], filler!);
    const sourceColumn = unfiller(sourceLines[line], filler!);
    for (const segment of segments) {
      segment[0] = column(segment[0]);
      if (segment.length !== 1) segment[3] = sourceColumn(segment[3]);
    }
  });
  return { javascript: erased.javascript, map };
}

function erase(source: string, keepUnusedImports: boolean): Erased {
  try {
    const { code, sourceMap } = transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports,
      filePath: "program.ts",
      sourceMapOptions: { compiledFilename: "program.js" },
    });
    return {
      javascript: code,
      map: new TraceMap({ ...sourceMap!, version: 3 }),
    };
  } catch (error) {
    if ("pos" in (error as Error) || isStackOverflow(error)) throw error;
    // Sucrase parses a lone `import` as a value, and may then trip over it with no place.
    const stray = source.search(/\bimport\b(?<=\S[ \t]*import)(?!\s*[(.])/);
    const pos = stray < 0 ? source.trimEnd().length : stray;
    throw Object.assign(new SyntaxError("Unexpected token"), { pos });
  }
}

/** Turns a filled line's columns into the plain line's. */
function unfiller(line: string, filler: string): (column: number) => number {
  const plain = [0];
  for (let index = 0; index < line.length; index++)
    plain.push(plain[index] + Number(line[index] !== filler));
  return (column) => plain[column];
}
