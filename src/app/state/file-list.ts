import { create } from "zustand";
import { rootOf } from "../../project/folders";
import { readableBy } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { keepInstead, keptFiles } from "../../project/kept-files";
import type { Program } from "../../project/program";
import { samplesNamedIn } from "../../project/samples";
import { counted } from "../../views/wording";
import { broughtBy } from "./guest-files";
import { dismissTopic, notify } from "./notices";

// A root is a file that is in no folder, or an outermost folder. Roots are replaced whole,
// or files that have left a folder would still be read.

interface FileList {
  files: InputFile[];
  /** The roots that only this tab has as they are, because the storage would not take them. */
  unkept: string[];
  /** The root that was last added or changed here. */
  latest?: string;
}

export const useFiles = create<FileList>(() => ({ files: [], unkept: [] }));

const STORAGE_TOPIC = "file storage";
const otherTabs = new BroadcastChannel("shuffleboard.files");
/** The roots of each write that is under way. */
const writing = new Set<string[]>();

const isIn =
  (roots: string[]) =>
  ({ name }: InputFile): boolean =>
    roots.includes(rootOf(name));

/** `files` in the place of those under `roots`, in order of name. */
function swapped(
  all: InputFile[],
  roots: string[],
  files: InputFile[],
): InputFile[] {
  return [...all.filter((file) => !isIn(roots)(file)), ...files].sort((a, b) =>
    a.name.localeCompare(b.name, "en"),
  );
}

/** Lists what is stored, and gives the number of entries that could not be read. */
async function restore(): Promise<number> {
  const stored = await keptFiles().catch(() => undefined);
  if (!stored) return 0;
  useFiles.setState(({ files, unkept }) => {
    const own = [...unkept, ...[...writing].flat()];
    return { files: swapped(stored.files, own, files.filter(isIn(own))) };
  });
  return stored.unread;
}

otherTabs.onmessage = () => void restore();

/** Settles once the files kept from earlier visits are listed, or have proved out of reach. */
export const filesRestored: Promise<void> = restore().then((unread) => {
  if (unread === 0) return;
  notify({
    text: `${counted(unread, "kept file")} could not be opened, perhaps because a newer Shuffleboard saved it. Nothing was deleted.`,
    isError: true,
  });
});

/** The user's files or, for a stranger's program, those that came with it or are allowed. */
export async function readableFiles({ guest }: Program): Promise<InputFile[]> {
  const [brought] = await Promise.all([broughtBy(guest), filesRestored]);
  return readableBy(guest, useFiles.getState().files, brought);
}

/** All that a run is given: the files that it may read, and the samples that its code names. */
export async function filesFor(
  program: Program,
  code: string,
): Promise<InputFile[]> {
  const files = await readableFiles(program);
  const isTaken = (name: string) => files.some((file) => file.name === name);
  const samples = await samplesNamedIn(code, isTaken).catch(() => {
    const text =
      "The sample data could not be loaded. Check the connection, and reload.";
    notify({ text, isError: true });
    return [];
  });
  return [
    ...files,
    ...samples.map(({ name, bytes }) => ({ name, content: new Blob([bytes]) })),
  ];
}

export interface Change {
  earlier: InputFile[];
  /** If that in turn replaces something newer, it gives the way back to it. */
  undo(): Promise<Change | undefined>;
}

/** Puts `files` in the place of `roots`, here at once and then in the storage. */
export function replaceRoots(roots: string[], files: InputFile[]): Change {
  const before = useFiles.getState();
  const earlier = before.files.filter(isIn(roots));
  const list = (listed: InputFile[]) =>
    useFiles.setState((state) => ({
      files: swapped(state.files, roots, listed),
      latest: listed[0] && rootOf(listed[0].name),
    }));
  list(files);
  const stored = store(roots, files);
  return {
    earlier,
    async undo() {
      const wasStored = await stored;
      const now = useFiles.getState().files.filter(isIn(roots));
      if (now.some((file) => !files.includes(file)))
        return replaceRoots(roots, earlier);
      if (wasStored) return void replaceRoots(roots, earlier);
      // The storage still holds what it held, and may have no room to be told so again.
      list(earlier);
      markUnkept(
        roots,
        roots.filter((root) => before.unkept.includes(root)),
      );
      dismissTopic(STORAGE_TOPIC);
    },
  };
}

function markUnkept(roots: string[], failed: string[]): void {
  useFiles.setState(({ unkept }) => ({
    unkept: [...unkept.filter((root) => !roots.includes(root)), ...failed],
  }));
}

async function store(roots: string[], files: InputFile[]): Promise<boolean> {
  writing.add(roots);
  try {
    await keepInstead(roots, files);
    markUnkept(roots, []);
    otherTabs.postMessage("changed");
    return true;
  } catch (error) {
    markUnkept(roots, roots);
    if (files.length > 0) warnOfStorage(files, error);
    return false;
  } finally {
    writing.delete(roots);
  }
}

function warnOfStorage(files: InputFile[], error: unknown): void {
  const roots = [...new Set(files.map(({ name }) => rootOf(name)))];
  const what = roots.length === 1 ? roots[0] : `these ${roots.length} files`;
  const isFull = (error as Error | null)?.name === "QuotaExceededError";
  notify({
    topic: STORAGE_TOPIC,
    text: isFull
      ? `This browser’s storage is full, so ${what} will last only until a reload. What was kept before is still kept. Remove a file to make room.`
      : `This browser’s storage is blocked, so ${what} will last only until a reload.`,
    isError: true,
    action: {
      label: "Try again",
      perform: () =>
        void store(roots, useFiles.getState().files.filter(isIn(roots))),
    },
  });
}
