import { sparkException, unsupported } from "../errors";
import type { ClassPath } from "../serializer/class-path";
import { NotSerializableError } from "../serializer/not-serializable";
import {
  ON_ARRIVAL,
  ON_SEND,
  portable,
  Serializable,
} from "../serializer/portable";
import { deserialize } from "../serializer/serializer";

/** The driver's side of one broadcast. */
export interface BroadcastSource {
  value: unknown;
  /** The call site that destroyed it. */
  destroyedAt?: string;
  unpersist(): void;
  destroy(): void;
}

/** A value that is sent once to each executor. In a closure, only its id travels. */
export class Broadcast extends Serializable {
  static transient = ["source", "classPath"];
  private classPath?: ClassPath;

  constructor(
    private readonly number: number,
    private readonly source?: BroadcastSource,
  ) {
    super();
  }

  id(): number {
    return this.number;
  }

  /** An executor's tasks all get the same object. */
  get value(): unknown {
    if (this.source) return this.onDriver().value;
    const held = this.classPath!.shared.broadcasts.get(this.number);
    if (!held)
      throw unsupported(
        `${this.toString()} is used where no closure brought it, which is not supported.`,
        "Let the function use the broadcast variable itself, rather than find it among the elements.",
      );
    return (held.read ??= { value: deserialize(this.classPath!, held.bytes) })
      .value;
  }

  unpersist(): void {
    this.onDriver().unpersist();
  }

  destroy(): void {
    this.onDriver().destroy();
  }

  override toString(): string {
    return `Broadcast(${this.number})`;
  }

  [ON_SEND]({ shared }: ClassPath): Broadcast {
    if (this.source?.destroyedAt)
      throw new NotSerializableError(
        this.toString(),
        `It was destroyed (${this.source.destroyedAt}). To free it and still use it later, call unpersist instead.`,
      );
    shared.broadcastsWritten.add(this.number);
    return this;
  }

  [ON_ARRIVAL](classPath: ClassPath): void {
    this.classPath = classPath;
  }

  private onDriver(): BroadcastSource {
    if (!this.source)
      throw unsupported(
        "Only the driver can unpersist or destroy a broadcast.",
      );
    if (!this.source.destroyedAt) return this.source;
    throw sparkException(
      `[INTERNAL_ERROR_BROADCAST] Attempted to use ${this.toString()} after it was destroyed (${this.source.destroyedAt})  SQLSTATE: XX000`,
    );
  }
}
portable("Broadcast", Broadcast);
