import { useEffect, useRef, type JSX } from "react";
import { present, usePresenting } from "./presenting";

export function PresentButton(): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const isPresenting = usePresenting((state) => state.isPresenting);
  useEffect(() => {
    const opener = button.current!;
    if (isPresenting) return () => opener.focus();
  }, [isPresenting]);
  return (
    <button ref={button} onClick={present}>
      Present
    </button>
  );
}
