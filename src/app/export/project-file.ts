import {
  encodeProjectFile,
  PROJECT_EXTENSION,
} from "../../project/project-file";
import { listed } from "../../views/wording";
import { notify } from "../state/notices";
import { currentProject } from "../state/share";
import { download } from "./download";

export async function perform(): Promise<void> {
  const project = await currentProject();
  const name = `project${PROJECT_EXTENSION}`;
  download(name, encodeProjectFile(project));
  const names = project.files.map((file) => file.name);
  const held = names.length > 0 ? `, with ${listed(names)} in it` : "";
  notify({
    topic: "export",
    text: `Saved ${name}${held}. To open it, drop it on the page.`,
  });
}
