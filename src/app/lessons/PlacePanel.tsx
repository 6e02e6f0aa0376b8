import { lazy, Suspense, type JSX } from "react";
import { usePresenting } from "../present/presenting";
import { usePlace } from "../state/place";

const LessonPanel = lazy(() => import("./LessonPanel"));
const ExamplePanel = lazy(() => import("../reference/ExamplePanel"));

/** Over the editor: the lesson or the operation that its program belongs to. */
export function PlacePanel({ isOnSlide = false }): JSX.Element | null {
  const place = usePlace((state) => state.place);
  // Two panels would each check a challenge.
  const isWanted = usePresenting((state) => state.isPresenting === isOnSlide);
  if (!place || !isWanted) return null;
  return (
    <Suspense>
      {"lesson" in place ? (
        <LessonPanel place={place} />
      ) : (
        <ExamplePanel place={place} />
      )}
    </Suspense>
  );
}
