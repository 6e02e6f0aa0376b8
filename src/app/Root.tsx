import { lazy, Suspense, type JSX } from "react";
import { App } from "./App";
import { isEmbedded } from "./embed/embedding";
import { usePresenting } from "./present/presenting";

const Embed = lazy(() => import("./embed/Embed"));
const Presenter = lazy(() => import("./present/Presenter"));

/** The playground stays under the presenter, so that its editor loses nothing. */
export function Root(): JSX.Element {
  const isPresenting = usePresenting((state) => state.isPresenting);
  return (
    <>
      {!isEmbedded && <App />}
      <Suspense>
        {isEmbedded ? <Embed /> : isPresenting && <Presenter />}
      </Suspense>
    </>
  );
}
