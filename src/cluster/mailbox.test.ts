import fc from "fast-check";
import { expect, test } from "vitest";
import { createMailbox, MailboxWriter, readMailbox } from "./mailbox";

test("messages of any size come through a small mailbox whole and in order", () => {
  fc.assert(
    fc.property(
      fc.array(fc.uint8Array({ maxLength: 50, size: "max" })),
      fc.integer({ min: 1, max: 16 }),
      (messages, capacity) => {
        const writer = new MailboxWriter(createMailbox(capacity));
        for (const message of messages) writer.enqueue(message);
        expect(
          messages.map(() =>
            readMailbox(writer.mailbox, () => writer.readerIsWaiting()),
          ),
        ).toEqual(messages);
      },
    ),
    { seed: 1 },
  );
});
