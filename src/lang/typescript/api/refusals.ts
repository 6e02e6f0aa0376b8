import { unsupported } from "../../../engine/errors";

export function notSupported(what: string): Error {
  return unsupported(`${what} is part of Spark, but is not supported here.`);
}

/** Gives each of Spark's methods that `prototype` lacks a body that says so. */
export function refuseMissingMethods(
  prototype: object,
  methods: string[],
): void {
  for (const method of methods.filter((name) => !(name in prototype))) {
    const value = () => {
      throw notSupported(method);
    };
    Object.defineProperty(prototype, method, { value });
  }
}
