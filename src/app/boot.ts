import { openEarly } from "../cluster/browser/frame";
import { loadDrafts } from "../project/drafts";
import { openLink } from "../project/link";
import type { LanguageId } from "../project/program";
import { isEmbedded, keepOutOfStorage } from "./embed/embedding";
import { reloadsToIsolate } from "./offline/isolate";

// The page's entry. It is kept small, so that the first run's workers start while the rest loads.

void reloadsToIsolate().then((isReloading) => {
  if (isReloading) return;
  if (isEmbedded) keepOutOfStorage();
  const language = languageToOpen();
  // A newcomer's program is TypeScript that the build has compiled.
  openEarly().prepare(language ?? "ts", language !== undefined);
  const root = document.getElementById("root")!;
  return import("./main").then(
    ({ showPage }) => showPage(root),
    (error: unknown) => {
      root.textContent =
        "Shuffleboard could not be loaded. Check the connection, then reload.";
      throw error;
    },
  );
});

/** A wrong answer costs only time. */
function languageToOpen(): LanguageId | undefined {
  const link = openLink(location.hash);
  if (link && "program" in link) return link.program.language;
  if (link && "place" in link) return link.place.language;
  try {
    return loadDrafts(localStorage).at(0)?.program.language;
  } catch {
    return undefined;
  }
}
