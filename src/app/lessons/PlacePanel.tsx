import { lazy, Suspense, type JSX } from "react";
import { usePlace } from "../state/place";

const LessonPanel = lazy(() => import("./LessonPanel"));
const ExamplePanel = lazy(() => import("../reference/ExamplePanel"));

/** Over the editor: the lesson or the operation that its program belongs to. */
export function PlacePanel(): JSX.Element | null {
  const place = usePlace((state) => state.place);
  if (!place) return null;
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
