import { lazy, Suspense, type JSX } from "react";
import { showCatalogue, useCatalogue } from "../state/place";

const CatalogueDialog = lazy(() => import("./CatalogueDialog"));

export function LessonsButton(): JSX.Element {
  const shown = useCatalogue((state) => state.shown);
  return (
    <>
      <button aria-haspopup="dialog" onClick={() => showCatalogue("Lessons")}>
        Lessons
      </button>
      <Suspense>{shown && <CatalogueDialog shown={shown} />}</Suspense>
    </>
  );
}
