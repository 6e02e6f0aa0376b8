import type { Compilation } from "../compilation";
import type { WorkerHandle } from "../hub";
import type { ToHub } from "../protocol";
import type { BrowserFiles, ScriptKind } from "./frame-protocol";

/** Has V8 compile a whole script at once, which a spare worker has the time for. */
const EAGERLY = "//# allFunctionsCalledOnLoad\n";

/** Spare workers start one by one, which leaves the page a core. */
const SPARE_INTERVAL_MS = 60;

const blobOf = (...parts: BlobPart[]): Blob =>
  new Blob(parts, { type: "text/javascript" });

/** Each has an address of its own, since a program can revoke the one that it was started from. */
class BlobWorker extends Worker {
  private causeOfDeath?: string;
  private report?: (reason: string) => void;
  private readonly address: string;

  constructor(script: Blob) {
    const address = URL.createObjectURL(script);
    super(address);
    this.address = address;
    this.onerror = (event) => {
      event.preventDefault();
      this.causeOfDeath = event.message || "its worker could not start";
      this.report?.(this.causeOfDeath);
    };
  }

  /** One that was started ahead of need may be dead already. */
  onDeath(report: (reason: string) => void): void {
    this.report = report;
    const { causeOfDeath } = this;
    if (causeOfDeath) queueMicrotask(() => report(causeOfDeath));
  }

  /** The browser would keep the address for as long as the frame lives. */
  override terminate(): void {
    super.terminate();
    URL.revokeObjectURL(this.address);
  }
}

/**
 * One language's workers. A driver or an executor is started ahead of need and serves one run, so
 * nothing that a program leaves behind can touch the next. The compiler runs no program, so it
 * stays, and gets faster as it warms up.
 */
export class WorkerStock {
  private readonly scripts: Partial<Record<ScriptKind | "spare", Blob>> = {};
  private readonly spare: BlobWorker[] = [];
  private idleCompiler?: BlobWorker;
  private busyCompiler?: BlobWorker;
  private nextSpare?: ReturnType<typeof setTimeout>;

  learn(kind: ScriptKind, text: string, firstWorkers: number): void {
    const script = (this.scripts[kind] = blobOf(text));
    if (kind === "compiler") this.idleCompiler = new BlobWorker(script);
    else {
      this.scripts.spare = blobOf(EAGERLY, script);
      // The first run is on its way, so these do not take the time.
      while (this.spare.length < firstWorkers)
        this.spare.push(new BlobWorker(script));
    }
  }

  compile(source: string): Promise<Compilation> {
    const compiler =
      this.idleCompiler ?? new BlobWorker(this.scripts.compiler!);
    [this.idleCompiler, this.busyCompiler] = [undefined, compiler];
    compiler.postMessage(source);
    return new Promise((resolve) => {
      compiler.onmessage = ({ data }: MessageEvent<Compilation>) => {
        [this.idleCompiler, this.busyCompiler] = [compiler, undefined];
        resolve(data);
      };
      compiler.onDeath((reason) => {
        const message = `The compiler died: ${reason}`;
        resolve({ problem: { type: "Error", message } });
      });
    });
  }

  /** Ends a compilation that is still going on, and starts no more spare workers. */
  interrupt(): void {
    clearTimeout(this.nextSpare);
    if (this.busyCompiler) this.busyCompiler.onmessage = null;
    this.busyCompiler?.terminate();
    this.busyCompiler = undefined;
  }

  take(): WorkerHandle<BrowserFiles> {
    const worker = this.spare.shift() ?? new BlobWorker(this.scripts.worker!);
    return {
      post: (message) => worker.postMessage(message),
      terminate: () => worker.terminate(),
      listen(onMessage, onDeath) {
        worker.onmessage = (event: MessageEvent<ToHub>) =>
          onMessage(event.data);
        worker.onDeath(onDeath);
      },
    };
  }

  keepSpare(count: number): void {
    for (const worker of this.spare.splice(count)) worker.terminate();
    if (this.spare.length === count) return;
    this.spare.push(new BlobWorker(this.scripts.spare!));
    this.nextSpare = setTimeout(() => this.keepSpare(count), SPARE_INTERVAL_MS);
  }
}
