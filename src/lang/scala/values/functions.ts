import { portable } from "../../../engine/serializer/portable";

export type Fn<R = unknown> = (argument: unknown) => R;
export type Fn2<R = unknown> = (left: unknown, right: unknown) => R;
export type Predicate = Fn<boolean>;
export type Thunk<R = unknown> = () => R;

export const itself: Fn = portable("scala.itself", (value: unknown) => value);

/** Asks a partial function whether it is defined, without running a case. */
export const TEST = Symbol("test");
/** Asks it for its result, if it has one. */
export const ATTEMPT = Symbol("attempt");
/** Its answer to either where it is not defined. */
export const NO_MATCH = Symbol("no match");

export type PartialFn = (
  argument: unknown,
  mode?: typeof TEST | typeof ATTEMPT,
) => unknown;

export function* collected(
  items: Iterable<unknown>,
  partial: PartialFn,
): Generator<unknown> {
  for (const item of items) {
    const result = partial(item, ATTEMPT);
    if (result !== NO_MATCH) yield result;
  }
}
