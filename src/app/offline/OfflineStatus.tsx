import type { JSX } from "react";
import { useOffline } from "./register";

const SENTENCES = {
  copying: "This browser is keeping a copy of the page.",
  ready: "This browser has a copy of the page, which opens with no network.",
  failed:
    "This browser has no copy of the page. That takes HTTPS and room to store it.",
};

export function OfflineStatus(): JSX.Element {
  const copy = useOffline((state) => state.copy);
  return (
    <>
      <strong>Offline</strong>
      <p>{SENTENCES[copy]}</p>
    </>
  );
}
