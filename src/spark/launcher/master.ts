import { connect } from "node:net";
import { SetupError } from "./child";
import type { Spark } from "./spark";

const CONNECT_MS = 5000;
const LOCAL = /^local(\[([1-9]\d*|\*)(\s*,\s*\d+)?\]|-cluster\[[\d\s,]+\])?$/;
const ADDRESS = /^(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d{1,5})$/i;
const REASONS: Record<string, string> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "its name could not be looked up",
  EHOSTUNREACH: "there is no route to it",
  ENETUNREACH: "there is no route to it",
};

interface Address {
  host: string;
  port: number;
}

export const isLocal = (master: string): boolean => LOCAL.test(master);

export function isMasterUrl(master: string): boolean {
  return (
    isLocal(master) ||
    standaloneAddresses(master).length > 0 ||
    /^(yarn$|(k8s|mesos):\/\/.)/.test(master)
  );
}

/** A standalone master and its standbys. Empty for any other kind of master. */
export function standaloneAddresses(master: string): Address[] {
  if (!master.startsWith("spark://")) return [];
  const addresses = master
    .slice("spark://".length)
    .split(",")
    .map((text) => {
      const [, numeric, name, port] = ADDRESS.exec(text) ?? [];
      return { host: numeric ?? name, port: Number(port) };
    });
  return addresses.every(({ port }) => port > 0 && port < 2 ** 16)
    ? addresses
    : [];
}

/** Spark itself would try for a minute. */
export async function requireReachable(
  master: string,
  signal?: AbortSignal,
): Promise<void> {
  const addresses = standaloneAddresses(master);
  if (addresses.length === 0) return;
  try {
    await Promise.any(addresses.map((address) => knock(address, signal)));
  } catch (error) {
    signal?.throwIfAborted();
    const reasons = new Set((error as AggregateError).errors);
    throw new SetupError(
      `The master ${master} cannot be reached: ${[...reasons].join("; ")}. Check that it is running; its web page shows its URL.`,
    );
  }
}

function knock(address: Address, signal?: AbortSignal): Promise<void> {
  const socket = connect({ ...address, signal, timeout: CONNECT_MS });
  return new Promise<void>((resolve, reject) => {
    socket.on("connect", resolve);
    socket.on("timeout", () =>
      reject(`it did not answer in ${CONNECT_MS / 1000} seconds`),
    );
    socket.on("error", ({ code = "", message }: NodeJS.ErrnoException) =>
      reject(REASONS[code] ?? message),
    );
  }).finally(() => socket.destroy());
}

export function unanswered(master: string, { version }: Spark): SetupError {
  return new SetupError(
    `Something listens at ${master}, but it did not accept the application. Check that this is the master's own port (7077 by default, not its web page's), and that it runs Spark ${version}; if it runs another, set SPARK_HOME to that one.`,
  );
}

/** The pinned Spark has no module for another cluster manager. */
export function requireSupport(master: string, { jars, home }: Spark): void {
  const module = { yarn: "yarn", k8s: "kubernetes", mesos: "mesos" }[
    master.split(":")[0]
  ];
  if (module && !jars.some((jar) => jar.startsWith(`spark-${module}_`)))
    throw new SetupError(
      `The Spark in ${home} has no support for ${master}. Set SPARK_HOME to your cluster's Spark.`,
    );
}
