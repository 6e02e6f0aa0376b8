import { EXAMPLES, mentionsFile, wordCountOf } from "../../project/examples";
import {
  forgetFile,
  importFile,
  keepFile,
  type InputFile,
} from "../../project/input-files";
import { TextError } from "../../project/text";
import { filesRestored, useFiles } from "./file-list";
import { openExample } from "./navigation";
import { notify } from "./notices";
import { useProgram } from "./program";
import { run } from "./run";

export async function addFiles(dropped: File[]): Promise<void> {
  await filesRestored;
  const added: InputFile[] = [];
  for (const file of dropped) {
    try {
      added.push(await importFile(file));
    } catch (error) {
      const why =
        error instanceof TextError ? error.message : "it could not be read";
      notify({ text: `${file.name} was not added: ${why}.`, isError: true });
    }
  }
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
  const { code } = useProgram.getState().program;
  if (names.some((name) => mentionsFile(code, name))) return run();
  const ours = [
    ...EXAMPLES.map((example) => example.code),
    ...useFiles.getState().files.map(({ name }) => wordCountOf(name)),
  ];
  const [name] = names;
  if (ours.includes(code)) return countWordsOf(name);
  notify({
    text: `Added ${name}. Read it with sc.textFile(${JSON.stringify(name)}).`,
    action: { label: "Count its words", perform: () => countWordsOf(name) },
  });
}
