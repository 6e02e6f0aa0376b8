import type { UserClass } from "./classes";
import type { Param } from "./context";
import { named, tupleType } from "./library-symbols";
import { typeInside } from "./type-trees";

/** The `apply`, `unapply` and `copy` that a case class gets without writing them. */
export function addCaseMembers(defined: UserClass, companion: UserClass): void {
  const [primary] = defined.constructors;
  companion.caseClass = defined;
  companion.members.add({
    ...primary,
    name: "apply",
    emit: (use) => primary.emit({ ...use, receiver: undefined }),
  });
  const fields = (): Param[] => primary.signature().lists[0].params;
  const read = (value: string, { name }: Param): string =>
    `${value}[${defined.members.terms.get(name)![0].property!()}]()`;
  companion.members.add({
    name: "unapply",
    signature: () => ({
      typeParams: defined.symbol.params,
      lists: [{ params: [{ name: "value", type: defined.self.type }] }],
    }),
    result() {
      const types = fields().map(typeInside);
      return named(
        "Option",
        types.length > 1 ? tupleType(types) : (types[0] ?? named("Unit")),
      );
    },
    emit({ args: [value], context }) {
      const held = context.frame.variable();
      const parts = fields().map((field) => read(held.code, field));
      return {
        code: `(${held.define(value.code)}, $.some(${parts.length > 1 ? `[${parts.join(", ")}]` : parts.join()}))`,
      };
    },
  });
  defined.members.add({
    name: "copy",
    result: primary.result,
    signature: () => ({
      typeParams: [],
      lists: [
        { params: fields().map((param) => ({ ...param, hasDefault: true })) },
      ],
    }),
    emit(use) {
      const original = use.context.frame.variable();
      const args = use.args.map((arg, i) =>
        arg.code === "undefined"
          ? {
              ...arg,
              code: read(original.code, fields()[i]),
            }
          : arg,
      );
      return {
        code: `(${original.define(use.receiver!.code)}, ${primary.emit({ ...use, args, receiver: undefined }).code})`,
      };
    },
  });
}
