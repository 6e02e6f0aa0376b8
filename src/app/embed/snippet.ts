import { withFlag } from "../../project/link-flags";
import { escapeMarkup } from "../../views/export/markup";

const HEIGHT = 720;

export function snippetFor(link: string): string {
  const attributes = {
    src: withFlag(withFlag(link, "present", false), "embed", true),
    title: "A Spark program, animated by Shuffleboard",
    width: "100%",
    height: String(HEIGHT),
    loading: "lazy",
    style: "border: 1px solid #8885; border-radius: 8px",
  };
  const written = Object.entries(attributes).map(
    ([name, value]) => `${name}="${escapeMarkup(value)}"`,
  );
  return `<iframe ${written.join(" ")}></iframe>`;
}

/** Whether only this computer can open it. */
export const isLocal = (link: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(link).hostname);
