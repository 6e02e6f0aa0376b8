import { LIMITS } from "../../engine/limits";
import { mentionsFile, twinsOf, wordCountOf } from "../../project/examples";
import {
  forgetFile,
  importFile,
  keepFile,
  type InputFile,
} from "../../project/input-files";
import { languageOfFile } from "../../project/languages";
import type { LanguageId } from "../../project/program";
import { TextError } from "../../project/text";
import { filesRestored, useFiles } from "./file-list";
import { open, openAsDraft, openExample } from "./navigation";
import { notify } from "./notices";
import { useProgram } from "./program";
import { run } from "./run";

export async function addFiles(dropped: File[]): Promise<void> {
  await filesRestored;
  const added: InputFile[] = [];
  for (const file of dropped) {
    try {
      const imported = await importFile(file);
      const language = dropped.length === 1 && languageOfFile(file.name);
      if (language) await openProgramFile(imported, language);
      else added.push(imported);
    } catch (error) {
      const why =
        error instanceof TextError ? error.message : "it could not be read";
      notify({ text: `${file.name} was not added: ${why}.`, isError: true });
    }
  }
  await keepAndUse(added);
}

async function openProgramFile(
  file: InputFile,
  language: LanguageId,
): Promise<void> {
  if (file.content.size > LIMITS.sourceLength) return keepAndUse([file]);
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
  if (added.length === 0) return;
  const isReplaced = ({ name }: InputFile) =>
    added.some((file) => file.name === name);
  useFiles.setState(({ files }) => ({
    files: [...files.filter((file) => !isReplaced(file)), ...added],
  }));
  putToUse(added.map(({ name }) => name));

  await Promise.all(added.map(keepFile)).catch(() =>
    notify({
      text: "This browser’s storage is full or blocked, so added files will be gone after a reload.",
      isError: true,
    }),
  );
}

export function removeFile(name: string): void {
  useFiles.setState(({ files }) => ({
    files: files.filter((file) => file.name !== name),
  }));
  // It fails only where storage is blocked, and then the file was never kept.
  forgetFile(name).catch(() => {});
}

export function countWordsOf(name: string): void {
  openExample(wordCountOf(name));
}

/** A newcomer sees their data move at once; someone with code of their own keeps it. */
function putToUse(names: string[]): void {
  const { program } = useProgram.getState();
  if (names.some((name) => mentionsFile(program.code, name))) return run();
  const [name] = names;
  if (twinsOf(program)) return countWordsOf(name);
  notify({
    text: `Added ${name}. Read it with sc.textFile(${JSON.stringify(name)}).`,
    action: { label: "Count its words", perform: () => countWordsOf(name) },
  });
}
