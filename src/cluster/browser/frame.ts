import type { LanguageId } from "../../lang/language";
import type { FromFrame, ScriptKind, ToFrame } from "./frame-protocol";
import frameScript from "./frame-script?script";
import { fetchScript } from "./language-scripts";

/** No network, and with the `sandbox` attribute no page and no storage either. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The sandboxed frame that programs run in, and the scripts that it has been handed. */
export class Frame {
  onMessage?: (message: FromFrame) => void;
  private readonly element = document.createElement("iframe");
  /** Messages wait in the channel until the frame has its end. */
  private readonly channel = new MessageChannel();
  private readonly loaded: Promise<void>;
  private readonly scripts = new Map<string, Promise<void>>();

  constructor() {
    const { element, channel } = this;
    element.hidden = true;
    element.title = "Cluster";
    element.setAttribute("sandbox", "allow-scripts");
    element.allow = "cross-origin-isolated *";
    element.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
    this.loaded = new Promise((resolve) => {
      const connect = (): void => {
        element.contentWindow!.postMessage("port", "*", [channel.port2]);
        resolve();
      };
      element.addEventListener("load", connect, { once: true });
    });
    channel.port1.onmessage = ({ data }: MessageEvent<FromFrame>) =>
      this.onMessage?.(data);
    document.body.append(element);
  }

  send(message: ToFrame): void {
    this.channel.port1.postMessage(message);
  }

  /** Resolves once a run in this language can be sent. */
  async ready(language: LanguageId, withCompiler: boolean): Promise<void> {
    await Promise.all([
      withCompiler && this.handOver(language, "compiler"),
      this.handOver(language, "worker"),
      this.loaded,
    ]);
  }

  /** The same ahead of a run. A failure is left for that run to meet and report. */
  prepare(language: LanguageId, withCompiler: boolean): void {
    this.ready(language, withCompiler).catch(() => {});
  }

  remove(): void {
    this.element.remove();
  }

  private handOver(language: LanguageId, kind: ScriptKind): Promise<void> {
    const key = `${language} ${kind}`;
    const handed =
      this.scripts.get(key) ??
      fetchScript(language, kind).then(
        (text) => this.send({ type: "script", language, kind, text }),
        (error: unknown) => {
          this.scripts.delete(key);
          throw error;
        },
      );
    this.scripts.set(key, handed);
    return handed;
  }
}

let early: Frame | undefined;

/** Opens the next frame that will be asked for. */
export function openEarly(): Frame {
  return (early ??= new Frame());
}

export function takeFrame(): Frame {
  const frame = openEarly();
  early = undefined;
  return frame;
}
