import { useProgram } from "../state/program";
import { download } from "./download";

export function perform(): void {
  const { language, code } = useProgram.getState().program;
  download(`main.${language}`, new Blob([code]));
}
