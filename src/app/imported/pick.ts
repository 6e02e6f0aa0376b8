import type { Offered } from "../dropped-files";
import { isEmbedded } from "../embed/embedding";
import { pickFiles } from "../file-picker";
import { notify } from "../state/notices";
import { mayBeRecord } from "./recognise";

// The ways in. All that reads or shows a log is loaded only once there is one.

/** Opens dropped or added files if they are a log or a trace file. False means that they are not. */
export async function openIfRecord(offered: Offered[]): Promise<boolean> {
  if (isEmbedded || !(await mayBeRecord(offered))) return false;
  const opening = await import("./opening").catch(() => undefined);
  return opening?.openRecord({ offered }, true) ?? false;
}

export function pickRecord(kind: "file" | "folder"): void {
  pickFiles(kind, (offered) =>
    import("./opening").then(
      ({ openRecord }) => openRecord({ offered }),
      () =>
        notify({
          text: "The log reader could not be loaded. Check the connection, then reload.",
          isError: true,
        }),
    ),
  );
}
