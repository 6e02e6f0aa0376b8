import "../lessons/lesson.css";
import type { JSX } from "react";
import type { ReferencePlace } from "../../project/place";
import { Icon } from "../Icon";
import { Prose } from "../lessons/Prose";
import { leavePlace } from "../state/navigation";
import { showCatalogue } from "../state/place";
import { OPERATIONS } from "./operations";

export default function ExamplePanel({
  place,
}: {
  place: ReferencePlace;
}): JSX.Element {
  const { id, doc } = OPERATIONS.find(({ id }) => id === place.reference)!;
  return (
    <section className="pane lesson" aria-label="Operation">
      <div className="lesson-head">
        <button
          className="small position"
          onClick={() => showCatalogue("Reference")}
        >
          Reference
        </button>
        <h2>{id}</h2>
        <button
          className="bare"
          aria-label="Leave the example"
          onClick={leavePlace}
        >
          <Icon name="close" />
        </button>
      </div>
      <div className="lesson-body">
        <p>
          <Prose text={doc} />
        </p>
      </div>
    </section>
  );
}
