import "./dialog.css";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export interface Dialog {
  show(content: ReactNode): void;
  close(): void;
  /** Aborted once it is closed, by whatever means. */
  signal: AbortSignal;
}

/** A modal dialog, which an export opens for as long as it needs one. */
export function openDialog(title: string, content: ReactNode): Dialog {
  const element = document.createElement("dialog");
  element.className = "pane popover export-dialog";
  element.ariaLabel = title;
  document.body.append(element);
  const root = createRoot(element);
  const closing = new AbortController();
  element.onclose = () => {
    closing.abort();
    root.unmount();
    element.remove();
  };
  const show = (inside: ReactNode) => {
    if (closing.signal.aborted) return;
    root.render(
      <form method="dialog">
        <h2>{title}</h2>
        {inside}
      </form>,
    );
  };
  flushSync(() => show(content));
  element.showModal();
  return { show, close: () => element.close(), signal: closing.signal };
}
