import "./catalogue.css";
import { lazy, Suspense, useLayoutEffect, useRef, type JSX } from "react";
import { Icon } from "../Icon";
import { showCatalogue, type Catalogue } from "../state/place";
import { Tabs } from "../Tabs";
import { CourseList } from "./CourseList";

const ReferenceList = lazy(() => import("../reference/ReferenceList"));

const CATALOGUES: Catalogue[] = ["Lessons", "Reference"];

export default function CatalogueDialog({
  shown,
}: {
  shown: Catalogue;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    element.showModal();
    // Closing it before it is removed gives the focus back.
    return () => element.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className="catalogue"
      aria-label="Lessons and reference"
      onClose={() => dialog.current?.open || showCatalogue()}
      onClick={({ target }) => target === dialog.current && showCatalogue()}
    >
      <div className="pane">
        <div className="pane-bar">
          <Tabs
            label="Lists"
            tabs={CATALOGUES}
            selected={shown}
            onSelect={showCatalogue}
          />
          <button
            className="bare"
            aria-label="Close"
            onClick={() => showCatalogue()}
          >
            <Icon name="close" />
          </button>
        </div>
        <Suspense>
          {shown === "Lessons" ? <CourseList /> : <ReferenceList />}
        </Suspense>
      </div>
    </dialog>
  );
}
