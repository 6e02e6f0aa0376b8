import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";

/** Where a template literal may have a part with no text, as at both ends of `${x}`. */
const EMPTY_TEMPLATE_PART = /(?<=[`}])(?=\$\{|`)/g;
/** All are white space, and so harmless anywhere else that the pattern matches. */
const FILLERS = [..."\ufeff\u2000\u2001\u2002\u2003\u2004\u2005\u2006"];

/** The JavaScript keeps the source's lines. Throws Sucrase's syntax errors. */
export function eraseTypes(source: string): {
  javascript: string;
  map: TraceMap;
} {
  const erased = eraseOrPlace(source);
  const filler = FILLERS.find((each) => !source.includes(each));
  const filled = source.replace(EMPTY_TEMPLATE_PART, filler ?? "");
  if (filled === source) return erased;

  // Sucrase's map loses every column after an empty part, so we map a copy that has none.
  const { javascript, map } = erase(filled);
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

/** Sucrase parses a lone `import` as a value, and then trips over it with no place. */
function eraseOrPlace(source: string): ReturnType<typeof erase> {
  try {
    return erase(source);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const stray = source.search(/\bimport\b(?!\s*[\w${*"'(.])/);
    const pos = stray < 0 ? source.trimEnd().length : stray;
    throw Object.assign(new SyntaxError("Unexpected token"), { pos });
  }
}

function erase(source: string): { javascript: string; map: TraceMap } {
  const { code, sourceMap } = transform(source, {
    transforms: ["typescript"],
    disableESTransforms: true,
    filePath: "program.ts",
    sourceMapOptions: { compiledFilename: "program.js" },
  });
  return { javascript: code, map: new TraceMap({ ...sourceMap!, version: 3 }) };
}

/** Turns a filled line's columns into the plain line's. */
function unfiller(line: string, filler: string): (column: number) => number {
  const plain = [0];
  for (let index = 0; index < line.length; index++)
    plain.push(plain[index] + Number(line[index] !== filler));
  return (column) => plain[column];
}
