import { withheldFrom } from "../../project/guest";
import type { InputFile } from "../../project/input-files";
import { enterLink } from "./address";
import { useFiles } from "./file-list";
import { useGuestFiles } from "./guest-files";
import { editProgram, useProgram } from "./program";

const NONE: InputFile[] = [];

/** The files that came with the program in the editor. */
export function useBrought(): InputFile[] {
  const id = useProgram(({ program }) => program.guest?.files);
  return useGuestFiles((held) => held.get(id ?? "") ?? NONE);
}

/** The user's files that the program in the editor cannot read. */
export function useWithheld(): InputFile[] {
  const guest = useProgram(({ program }) => program.guest);
  const own = useFiles((state) => state.files);
  return withheldFrom(guest, own, useBrought());
}

/**
 * Only for what the user plainly does: adding a file, or pressing the button that says so.
 * What it returns takes that back.
 */
export function allow(roots: string[]): () => void {
  const allowedNow = () => useProgram.getState().program.guest?.allowed ?? [];
  const added = roots.filter((root) => !allowedNow().includes(root));
  setAllowed([...allowedNow(), ...added]);
  return () => setAllowed(allowedNow().filter((root) => !added.includes(root)));
}

function setAllowed(allowed: string[]): void {
  const { program: before, draftId } = useProgram.getState();
  if (!before.guest) return;
  const guest = { ...before.guest, allowed };
  if (draftId !== undefined) return editProgram({ guest });
  const program = { ...before, guest };
  useProgram.setState({ program });
  enterLink("replaceState", program, location.href);
}
