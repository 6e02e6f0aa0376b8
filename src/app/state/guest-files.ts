import { create } from "zustand";
import { guestWith } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { keepGuestFiles, keptGuestFiles } from "../../project/kept-files";
import type { Guest } from "../../project/program";
import { received, type SentFile } from "../../project/project";
import { notify } from "./notices";

/** The files that came with links and project files, by id. They never join the user's own. */
export const useGuestFiles = create<ReadonlyMap<string, InputFile[]>>(
  () => new Map(),
);

const kept = new Set<string>();

function hold(id: string, files: InputFile[]): void {
  useGuestFiles.setState((held) => new Map(held).set(id, files), true);
}

/** What a program that comes with these files may read. */
export function admit(files: SentFile[] = []): Guest {
  const guest = guestWith(files);
  if (guest.files) hold(guest.files, files.map(received));
  return guest;
}

export async function broughtBy(guest?: Guest): Promise<InputFile[]> {
  const id = guest?.files;
  if (id === undefined) return [];
  if (!useGuestFiles.getState().has(id)) {
    const files = await keptGuestFiles(id).catch(() => undefined);
    if (files) {
      kept.add(id);
      hold(id, files);
    } else {
      const text =
        "The files that came with this program cannot be found in this browser. Open its link or project file again.";
      notify({ text, isError: true });
    }
  }
  return useGuestFiles.getState().get(id) ?? [];
}

/** A draft has no link to get them from again. */
export function keepBrought(guest?: Guest): void {
  const id = guest?.files ?? "";
  const files = useGuestFiles.getState().get(id);
  if (!files || kept.has(id)) return;
  kept.add(id);
  keepGuestFiles(id, files).catch(() =>
    notify({
      text: "This browser’s storage is full or blocked, so the files that came with this program will last only until a reload.",
      isError: true,
    }),
  );
}
