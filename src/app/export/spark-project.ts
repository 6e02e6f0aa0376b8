import { EngineError } from "../../engine/errors";
import { PROJECT_NAME, projectZip } from "../../project/spark-project";
import { filesFor } from "../state/file-list";
import { notify } from "../state/notices";
import { useProgram } from "../state/program";
import { download } from "./download";
import { exportedProject } from "./exported-project";

export async function perform(): Promise<void> {
  const { program } = useProgram.getState();
  const { language, code, settings } = program;
  if (language !== "scala")
    return notify({
      topic: "export",
      text: "Real Spark cannot run TypeScript, so a Spark project needs a Scala program. Switch to Scala, then export again.",
    });
  try {
    const files = await filesFor(program, code);
    const project = await exportedProject(code, settings.parallelism, files);
    download(`${PROJECT_NAME}.zip`, projectZip(project));
  } catch (cause) {
    const line = cause instanceof EngineError && cause.details.position?.line;
    if (!line) throw cause;
    throw new Error(`on line ${line}, ${cause.message}`, { cause });
  }
}
