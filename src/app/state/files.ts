import { TextError } from "../../encoding/file-kind";
import { LIMITS } from "../../engine/limits";
import { mentionsFile, twinsOf, wordCountOf } from "../../project/examples";
import { importFile, sourceOf } from "../../project/file-import";
import { rootOf } from "../../project/folders";
import {
  MAX_FILE_BYTES,
  MAX_FILES_AT_ONCE,
  wordsPathOf,
  type InputFile,
} from "../../project/input-files";
import { languageOfFile } from "../../project/languages";
import { rootsOf } from "../../project/guest";
import type { LanguageId } from "../../project/program";
import { isProjectFile } from "../../project/project-file";
import { formatCount, listed } from "../../views/wording";
import type { Offered } from "../dropped-files";
import { encodingChoice, howRead, isDoubtful } from "../file-reading";
import { openIfRecord } from "../imported/pick";
import {
  filesRestored,
  replaceRoots,
  useFiles,
  type Change,
} from "./file-list";
import { allow } from "./guest";
import { open, openAsDraft, openExample } from "./navigation";
import { notify } from "./notices";
import { useProgram } from "./program";
import { openProjectFile } from "./project-files";
import { run } from "./run";

const MOST_REFUSALS_TOLD = 3;

/** A log, a trace file or one file with a program's ending is opened, unless it is `isData`. */
export async function addFiles(
  offered: Offered[],
  isData = false,
): Promise<void> {
  const only = offered.length === 1 && !isData ? offered[0].file : undefined;
  if (only && (await isProjectFile(only))) return openProjectFile(only);
  if (!isData && (await openIfRecord(offered))) return;
  await filesRestored;
  const fault = faultOf(offered);
  if (fault)
    return notify({ text: `Nothing was added: ${fault}.`, isError: true });

  const added: InputFile[] = [];
  const refusals: string[] = [];
  for (const { path, file } of offered) {
    try {
      added.push(await importFile(file, path));
    } catch (error) {
      const why =
        error instanceof TextError ? error.message : "it could not be read";
      refusals.push(`${path} was not added: ${why}.`);
    }
  }
  const [first] = added;
  const mayBeProgram =
    !isData &&
    offered.length === 1 &&
    first?.reading &&
    first.name === rootOf(first.name) &&
    first.content.size <= LIMITS.sourceLength;
  const language = mayBeProgram && languageOfFile(first.name);
  if (language) await openAsProgram(first, language);
  else if (first) keepAndUse(added);

  const unlisted = refusals.length - (MOST_REFUSALS_TOLD - 1);
  if (unlisted > 1)
    refusals.splice(-unlisted, unlisted, `Nor were ${unlisted} others.`);
  if (refusals.length > 0) notify({ text: refusals.join(" "), isError: true });
}

function faultOf(offered: Offered[]): string | undefined {
  if (offered.length === 0) return "there are no files in that folder";
  if (offered.length > MAX_FILES_AT_ONCE)
    return `that is more than ${formatCount(MAX_FILES_AT_ONCE)} files`;
  const inFolders = offered.filter(({ path }) => path.includes("/"));
  const bytes = inFolders.reduce((sum, { file }) => sum + file.size, 0);
  if (bytes > MAX_FILE_BYTES) return "that folder holds more than 100 MB";
}

async function openAsProgram(
  file: InputFile,
  language: LanguageId,
  before = useProgram.getState(),
): Promise<void> {
  openAsDraft({ language, code: await sourceOf(file) });
  notify({
    topic: "opened program",
    text: `Opened ${file.name} as the program. It was ${howRead(file)}.`,
    choice: encodingChoice(file, async (encoding) =>
      openAsProgram(
        await importFile(file.content, file.name, encoding),
        language,
        before,
      ),
    ),
    action: {
      label: "Use it as data instead",
      perform() {
        open(before);
        keepAndUse([file]);
      },
    },
  });
}

function keepAndUse(added: InputFile[]): void {
  const roots = rootsOf(added);
  const change = replaceRoots(roots, added);
  const forbid = allow(roots);
  putToUse(added);
  const doubtful = added.filter(isDoubtful);
  if (doubtful.length > 0) askAboutEncoding(doubtful[0], doubtful.length - 1);
  if (change.earlier.length === 0) return;
  offerUndo("Replaced the earlier", {
    ...change,
    // It was the new file that a stranger's program was given, not the one that comes back.
    undo() {
      forbid();
      return change.undo();
    },
  });
}

function offerUndo(verb: string, { earlier, undo }: Change): void {
  notify({
    text: `${verb} ${listed(rootsOf(earlier))}.`,
    action: {
      label: "Undo",
      async perform() {
        const next = await undo();
        if (next) offerUndo("That replaced a newer", next);
        if (isInUse(earlier)) run();
      },
    },
  });
}

function askAboutEncoding(file: InputFile, others: number): void {
  const rest = others > 0 ? ` Files marks ${others} more to check.` : "";
  notify({
    topic: "encoding",
    text: `${file.name} was ${howRead(file)}.${rest}`,
    choice: encodingChoice(file, async (encoding) => {
      const changed = await changeEncoding(file.name, encoding);
      if (!changed) return;
      askAboutEncoding(changed, others);
      if (isInUse([changed])) run();
    }),
  });
}

/** Reads a file's own bytes again. Undefined if it has gone, or been replaced meanwhile. */
export async function changeEncoding(
  name: string,
  encoding: string,
): Promise<InputFile | undefined> {
  const current = () =>
    useFiles.getState().files.find((each) => each.name === name);
  const file = current();
  if (!file) return undefined;
  const { reading } = await importFile(file.content, name, encoding);
  if (current()?.content !== file.content) return undefined;
  const changed = { ...file, reading };
  const root = rootOf(name);
  const siblings = useFiles
    .getState()
    .files.filter((each) => rootOf(each.name) === root && each.name !== name);
  replaceRoots([root], [...siblings, changed]);
  return changed;
}

/** For a file that is in no folder. */
export function renameFile(file: InputFile, name: string): void {
  replaceRoots([file.name, name], [{ ...file, name }]);
  if (useProgram.getState().program.guest?.allowed.includes(file.name))
    allow([name]);
}

/** Removes a file that is in no folder, or a folder and all in it. */
export function removeFiles(root: string): void {
  offerUndo("Removed", replaceRoots([root], []));
}

export function countWordsOf(path: string): void {
  openExample(wordCountOf(path));
}

export function isInUse(files: InputFile[]): boolean {
  const { code } = useProgram.getState().program;
  return files.some(({ name }) => mentionsFile(code, name));
}

/** A newcomer sees their data move at once; someone with code of their own keeps it. */
function putToUse(added: InputFile[]): void {
  if (isInUse(added)) return run();
  const root = rootOf(added[0].name);
  const path = wordsPathOf(added.filter(({ name }) => rootOf(name) === root));
  if (path === undefined)
    return notify({
      text: `Added ${root}. Read it with sc.sequenceFile or sc.objectFile.`,
    });
  if (twinsOf(useProgram.getState().program)) return countWordsOf(path);
  notify({
    text: `Added ${root}. Read it with sc.textFile(${JSON.stringify(path)}).`,
    action: { label: "Count its words", perform: () => countWordsOf(path) },
  });
}
