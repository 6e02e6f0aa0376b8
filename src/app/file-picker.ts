import { pickedFiles, type Offered } from "./dropped-files";

/** Opens the browser's dialog for some files, or for a folder. */
export function pickFiles(
  kind: "file" | "folder",
  onPick: (offered: Offered[]) => unknown,
): void {
  const picker = document.createElement("input");
  picker.type = "file";
  picker.multiple = true;
  picker.webkitdirectory = kind === "folder";
  picker.onchange = () => onPick(pickedFiles(picker.files!));
  picker.click();
}
