const [FULL, LENGTH, REMAINING] = [0, 1, 2];
const HEADER_BYTES = 12;
const CAPACITY = 4 * 1024 * 1024;

// Carries messages of any size, a chunk at a time, to a thread that cannot receive events.

export function createMailbox(capacity = CAPACITY): SharedArrayBuffer {
  return new SharedArrayBuffer(HEADER_BYTES + capacity);
}

function views(mailbox: SharedArrayBuffer): [Int32Array, Uint8Array] {
  return [new Int32Array(mailbox, 0, 3), new Uint8Array(mailbox, HEADER_BYTES)];
}

/** The hub's end. It writes only when asked, so it never has to wait. */
export class MailboxWriter {
  private readonly queue: Uint8Array[] = [];
  private asked = false;

  constructor(readonly mailbox: SharedArrayBuffer) {}

  enqueue(message: Uint8Array): void {
    this.queue.push(message);
    this.writeChunk();
  }

  readerIsWaiting(): void {
    this.asked = true;
    this.writeChunk();
  }

  private writeChunk(): void {
    if (!this.asked || this.queue.length === 0) return;
    this.asked = false;
    const [header, body] = views(this.mailbox);
    const message = this.queue[0];
    const chunk = message.subarray(0, body.length);
    if (chunk.length === message.length) this.queue.shift();
    else this.queue[0] = message.subarray(chunk.length);

    body.set(chunk);
    header[LENGTH] = chunk.length;
    header[REMAINING] = message.length - chunk.length;
    Atomics.store(header, FULL, 1);
    Atomics.notify(header, FULL);
  }
}

/** Blocks until a whole message has come. `ask` must reach the writer's `readerIsWaiting`. */
export function readMailbox(
  mailbox: SharedArrayBuffer,
  ask: () => void,
): Uint8Array {
  const [header, body] = views(mailbox);
  let message: Uint8Array | undefined;
  let filled = 0;
  do {
    Atomics.store(header, FULL, 0);
    ask();
    // A notice meant for the chunk before can arrive late, so the flag is checked again.
    while (Atomics.load(header, FULL) === 0) Atomics.wait(header, FULL, 0);
    message ??= new Uint8Array(header[LENGTH] + header[REMAINING]);
    message.set(body.subarray(0, header[LENGTH]), filled);
    filled += header[LENGTH];
  } while (filled < message.length);
  return message;
}
