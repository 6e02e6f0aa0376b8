import { create } from "zustand";
import { keptFiles, type InputFile } from "../../project/input-files";

export const useFiles = create<{ files: InputFile[] }>(() => ({ files: [] }));

/** Settles once the files kept from earlier visits are listed, or have proved out of reach. */
export const filesRestored: Promise<void> = keptFiles().then(
  (files) => useFiles.setState({ files }),
  () => {},
);
