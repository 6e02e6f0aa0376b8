import { lazy, Suspense, useEffect, type JSX } from "react";
import { App } from "./App";
import { isEmbedded } from "./embed/embedding";
import { stopPresenting, usePresenting } from "./present/presenting";
import { notify } from "./state/notices";

const Embed = lazy(() => import("./embed/Embed"));
const Presenter = lazy(() =>
  import("./present/Presenter").catch(() => ({ default: NoPresenter })),
);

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

function NoPresenter(): JSX.Element {
  useEffect(() => {
    stopPresenting();
    notify({
      text: "The presenter could not be loaded. Check the connection, then reload.",
      isError: true,
    });
  }, []);
  return <></>;
}
