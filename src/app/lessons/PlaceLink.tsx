import type { JSX, MouseEvent, ReactNode } from "react";
import { fragmentOf, type Place } from "../../project/place";
import { goTo } from "../state/navigation";
import { showCatalogue } from "../state/place";

interface Props {
  place: Place;
  isCurrent: boolean;
  children: ReactNode;
}

/** A real link, so that a teacher can copy it or open it in a tab. */
export function PlaceLink({ place, isCurrent, children }: Props): JSX.Element {
  const follow = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    showCatalogue();
    goTo(place);
  };
  return (
    <a href={fragmentOf(place)} aria-current={isCurrent} onClick={follow}>
      {children}
    </a>
  );
}
