import { LIMITS } from "../../engine/limits";
import { mentionsFile, twinsOf, wordCountOf } from "../../project/examples";
import { rootOf } from "../../project/folders";
import {
  forgetFile,
  importFile,
  keepFile,
  MAX_FILE_BYTES,
  MAX_FILES_AT_ONCE,
  wordsPathOf,
  type InputFile,
} from "../../project/input-files";
import { languageOfFile } from "../../project/languages";
import type { LanguageId } from "../../project/program";
import { TextError } from "../../project/text";
import { formatCount } from "../../views/wording";
import type { Offered } from "../dropped-files";
import { filesRestored, useFiles } from "./file-list";
import { open, openAsDraft, openExample } from "./navigation";
import { notify } from "./notices";
import { useProgram } from "./program";
import { run } from "./run";

export async function addFiles(offered: Offered[]): Promise<void> {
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
  if (refusals.length > 2)
    refusals.splice(1, Infinity, `Nor were ${refusals.length - 1} others.`);
  if (refusals.length > 0) notify({ text: refusals.join(" "), isError: true });
  if (added.length === 0) return;

  const [{ name, content }] = added;
  const mayBeProgram =
    offered.length === 1 &&
    name === rootOf(name) &&
    content.size <= LIMITS.sourceLength;
  const language = mayBeProgram && languageOfFile(name);
  await (language ? openAsProgram(added[0], language) : keepAndUse(added));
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
): Promise<void> {
  const code = (await file.content.text()).replaceAll("\r\n", "\n");
  const before = useProgram.getState();
  openAsDraft({ language, code });
  notify({
    text: `Opened ${file.name} as the program.`,
    action: {
      label: "Use it as data instead",
      perform() {
        open(before);
        void keepAndUse([file]);
      },
    },
  });
}

async function keepAndUse(added: InputFile[]): Promise<void> {
  // A folder replaces its namesake whole, or files that have left it would still be read.
  for (const root of new Set(added.map(({ name }) => rootOf(name))))
    removeFiles(root);
  useFiles.setState(({ files }) => ({ files: [...files, ...added] }));
  putToUse(added);

  await Promise.all(added.map(keepFile)).catch(() =>
    notify({
      text: "This browser’s storage is full or blocked, so added files will be gone after a reload.",
      isError: true,
    }),
  );
}

/** Removes a file that is in no folder, or a folder and all in it. */
export function removeFiles(root: string): void {
  const { files } = useFiles.getState();
  const isRemoved = ({ name }: InputFile) => rootOf(name) === root;
  useFiles.setState({ files: files.filter((file) => !isRemoved(file)) });
  // It fails only where storage is blocked, and then the file was never kept.
  for (const { name } of files.filter(isRemoved))
    forgetFile(name).catch(() => {});
}

export function countWordsOf(path: string): void {
  openExample(wordCountOf(path));
}

/** A newcomer sees their data move at once; someone with code of their own keeps it. */
function putToUse(added: InputFile[]): void {
  const { program } = useProgram.getState();
  if (added.some(({ name }) => mentionsFile(program.code, name))) return run();
  const root = rootOf(added[0].name);
  const path = wordsPathOf(added.filter(({ name }) => rootOf(name) === root));
  if (path === undefined)
    return notify({
      text: `Added ${root}. Read it with sc.sequenceFile or sc.objectFile.`,
    });
  if (twinsOf(program)) return countWordsOf(path);
  notify({
    text: `Added ${root}. Read it with sc.textFile(${JSON.stringify(path)}).`,
    action: { label: "Count its words", perform: () => countWordsOf(path) },
  });
}
