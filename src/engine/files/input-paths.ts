import { EngineError, illegalArgument } from "../errors";
import { checkLimit, LIMITS } from "../limits";
import { childPath, SCHEME, type FileSystem } from "./file-system";
import { namePattern } from "./name-pattern";

// How Hadoop turns the text of a path into files: comma lists, patterns, folders and hidden names.

export interface InputFile {
  path: string;
  size: number;
  isFolder: boolean;
}

const PATTERN_SIGN = /[*?[{\\]/;
const isHidden = (path: string): boolean =>
  /(^|\/)(_|\.(?!\.?\/*$))[^/]*\/*$/.test(path);

export function checkNotEmpty(path: string): void {
  if (path === "")
    throw illegalArgument("Can not create a Path from an empty string");
}

/** A folder gives what is directly in it. Spark leaves their order to the disk; ours is by name. */
export function inputFiles(files: FileSystem, list: string): InputFile[] {
  if (list === null)
    throw new EngineError("NullPointerException", "The input path is null.");
  const visible = (paths: string[]): InputFile[] =>
    paths.flatMap((path) => {
      const found = isHidden(path) ? undefined : files.stat(path);
      return found ? { path, ...found } : [];
    });
  const complaints: string[] = [];
  const inputs = splitAtCommas(list).flatMap((path) => {
    checkNotEmpty(path);
    const matches = visible(
      withoutBraces(path)
        .flatMap((each) => matching(files, each))
        .sort(),
    );
    if (matches.length === 0) {
      const shown = files.qualify(path);
      complaints.push(
        PATTERN_SIGN.test(path)
          ? `Input Pattern ${shown} matches 0 files`
          : `Input path does not exist: ${shown}`,
      );
    }
    return matches.flatMap((match) =>
      match.isFolder ? visible(children(files, match.path)) : match,
    );
  });
  if (complaints.length === 0) return inputs;
  throw new EngineError("InvalidInputException", complaints.join("\n"), {
    advice: isHidden(list)
      ? "Spark skips names that start with _ or a dot."
      : files.missingFileAdvice(),
  });
}

function children(files: FileSystem, folder: string, name = /^/): string[] {
  if (!files.stat(folder)?.isFolder) return [];
  return files
    .list(folder)
    .filter((each) => name.test(each.normalize()))
    .sort()
    .map((each) => childPath(folder, each));
}

/** Commas inside braces belong to a pattern. */
function splitAtCommas(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const sign of text) {
    depth += Number(sign === "{") - Number(sign === "}");
    if (sign === "," && depth <= 0) parts.push("");
    else parts[parts.length - 1] += sign;
  }
  return parts;
}

/** `{a,b}/x` is `a/x` and `b/x`. */
function withoutBraces(pattern: string): string[] {
  // A set's loop also visits what is added to it.
  const paths = new Set([pattern]);
  const plain: string[] = [];
  for (const path of paths) {
    const group = /(?<!\\)\{([^{}]*)\}/.exec(path);
    if (!group) {
      plain.push(path);
      continue;
    }
    const before = path.slice(0, group.index);
    const after = path.slice(group.index + group[0].length);
    for (const choice of group[1].split(","))
      paths.add(before + choice + after);
    checkLimit(paths.size, LIMITS.paths, "choices in a path's braces");
  }
  return plain;
}

function matching(files: FileSystem, path: string): string[] {
  // A backslash may be Windows's separator rather than an escape.
  if (!PATTERN_SIGN.test(path) || (path.includes("\\") && files.stat(path)))
    return [path];
  const root =
    (SCHEME.exec(path)?.[0] ?? "") +
    (path.replace(SCHEME, "").startsWith("/") ? "/" : "");
  let found = [root];
  for (const part of path.slice(root.length).split("/").filter(Boolean)) {
    found = found.flatMap((folder) =>
      PATTERN_SIGN.test(part)
        ? children(files, folder, namePattern(part.normalize()))
        : childPath(folder, part),
    );
  }
  return found;
}
