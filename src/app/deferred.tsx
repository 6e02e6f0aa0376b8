import { useEffect, type JSX } from "react";
import { create } from "zustand";
import type { Scene } from "../views/flow/scene";
import type { Offered } from "./dropped-files";
import { notify } from "./state/notices";

// Everyday parts of the page that the first picture does without. They are fetched right after it,
// or sooner if they are asked for. Unlike React's `lazy`, they then show without a delay.

type Parts = typeof import("./deferred-parts");

const useLoaded = create<Partial<Parts>>(() => ({}));

export async function loadDeferred(): Promise<void> {
  try {
    useLoaded.setState({ ...(await import("./deferred-parts")) });
  } catch {
    notify({
      topic: "deferred parts",
      text: "Part of the page could not be loaded. Check the connection, then reload.",
      isError: true,
    });
  }
}

function useParts(): Partial<Parts> {
  useEffect(() => void loadDeferred(), []);
  return useLoaded();
}

export function ExecutorsView({ scene }: { scene: Scene }): JSX.Element {
  const { ExecutorsView: Loaded } = useParts();
  return Loaded ? <Loaded scene={scene} /> : <div className="placeholder" />;
}

export function Files(): JSX.Element | undefined {
  const { Files: Loaded } = useParts();
  return Loaded && <Loaded />;
}

export function Results(): JSX.Element | undefined {
  const { Results: Loaded } = useParts();
  return Loaded && <Loaded />;
}

export async function addFiles(offered: Offered[]): Promise<void> {
  await loadDeferred();
  await useLoaded.getState().addFiles?.(offered);
}
