import { shareLink } from "../../project/link";
import { useProgram } from "./program";

/** A link to what is on screen. Its fragment may be followed by others' parameters, such as `&embed=1`. */
export async function currentLink(): Promise<string> {
  return shareLink(location.href, useProgram.getState().program);
}
