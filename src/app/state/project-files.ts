import {
  decodeProjectFile,
  MAX_PROJECT_BYTES,
  PROJECT_FAULTS,
} from "../../project/project-file";
import { admit } from "./guest-files";
import { open } from "./navigation";
import { notify } from "./notices";
import { draftIdFor } from "./program";

const TOPIC = "project file";

/** As a draft of its own, which reads only the files that came with it. */
export async function openProjectFile(file: File): Promise<void> {
  const project =
    file.size > MAX_PROJECT_BYTES
      ? "large"
      : decodeProjectFile(new Uint8Array(await file.arrayBuffer()));
  if (typeof project === "string") {
    const text = `${file.name} was not opened: ${PROJECT_FAULTS[project]}.`;
    return notify({ topic: TOPIC, text, isError: true });
  }
  const program = { ...project.program, guest: admit(project.files) };
  open({ program, draftId: draftIdFor(program) }, project.viewpoint);
  notify({ topic: TOPIC, text: `Opened ${file.name}.`, isBrief: true });
}
