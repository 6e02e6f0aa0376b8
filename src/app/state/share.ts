import { create } from "zustand";
import { mentionsFile } from "../../project/examples";
import type { InputFile } from "../../project/input-files";
import { linkIfShort, MOST_LINKED_BYTES, shareLink } from "../../project/link";
import { toSend, type Project } from "../../project/project";
import { readableFiles } from "./file-list";
import { useProgram } from "./program";
import { useOtherRun, useRun } from "./run";
import { currentViewpoint } from "./viewpoint";

export interface Shared {
  link: string;
  /** Those that the program reads. */
  files: InputFile[];
  /** Whoever shows the link must say this too. */
  filesAre: "in" | "left out" | "too big";
}

/** Whether the user wants the program's files in its links. */
export const useSharesFiles = create<boolean>(() => true);

/** Those that its run looked at or, where that is not the whole story, that its code names. */
async function filesRead(): Promise<InputFile[]> {
  const { program } = useProgram.getState();
  const runs = [
    { code: program.code, run: useRun.getState() },
    { code: program.variant, run: useOtherRun.getState() },
  ];
  return (await readableFiles(program)).filter(({ name }) =>
    runs.some(({ code, run }) => {
      if (code === undefined) return false;
      const isCurrent = run.code === code;
      if (isCurrent && run.filesUsed.includes(name)) return true;
      return !(isCurrent && run.state === "done") && mentionsFile(code, name);
    }),
  );
}

export async function currentProject(): Promise<Required<Project>> {
  const { program } = useProgram.getState();
  const viewpoint = currentViewpoint();
  const files = await Promise.all((await filesRead()).map(toSend));
  return { program, viewpoint, files };
}

/** A link to what is on screen. Its fragment may be followed by flags, such as `&embed=1`. */
export async function currentLink(): Promise<Shared> {
  const { program } = useProgram.getState();
  const viewpoint = currentViewpoint();
  const files = await filesRead();
  const size = files.reduce((sum, { content }) => sum + content.size, 0);
  const whole =
    size <= MOST_LINKED_BYTES &&
    linkIfShort(location.href, {
      program,
      viewpoint,
      files: await Promise.all(files.map(toSend)),
    });
  if (whole && useSharesFiles.getState())
    return { link: whole, files, filesAre: "in" };
  const link = shareLink(location.href, program, { viewpoint });
  return { link, files, filesAre: whole ? "left out" : "too big" };
}
