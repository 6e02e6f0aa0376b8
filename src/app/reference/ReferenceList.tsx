import "./reference.css";
import type { JSX } from "react";
import { create } from "zustand";
import { counted } from "../../views/wording";
import { PlaceLink } from "../lessons/PlaceLink";
import { Prose } from "../lessons/Prose";
import { usePlace } from "../state/place";
import { useProgram } from "../state/program";
import { search } from "./operations";

/** Kept while the list is closed, so that one can go through a search's examples. */
const useQuery = create(() => ({ query: "" }));

export default function ReferenceList(): JSX.Element {
  const { query } = useQuery();
  const language = useProgram(({ program }) => program.language);
  const open = usePlace(
    ({ place }) => place && "reference" in place && place.reference,
  );
  const found = search(query);
  const groups = query.trim()
    ? ["Matches"]
    : [...new Set(found.map(({ section }) => section))];
  return (
    <>
      <div className="reference-search">
        <input
          type="search"
          aria-label="Search the reference"
          placeholder="Search, as in “join”, “wide” or “sample”"
          autoFocus
          value={query}
          onChange={({ target }) => useQuery.setState({ query: target.value })}
        />
        <span role="status">{counted(found.length, "operation")}</span>
      </div>
      <div className="reference">
        {groups.map((group) => (
          <section key={group}>
            <h2>
              {found.length > 0 ? group : "No operation has all those words."}
            </h2>
            <ul>
              {found
                .filter(({ section }) => query.trim() || section === group)
                .map(({ id, kind, summary }) => (
                  <li key={id}>
                    <PlaceLink
                      place={{ reference: id, language }}
                      isCurrent={id === open}
                    >
                      <code className="name">{id}</code>
                      <span className={kind && `badge kind-${kind}`}>
                        {kind}
                      </span>
                      <span className="summary">
                        <Prose text={summary} />
                      </span>
                    </PlaceLink>
                  </li>
                ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}
