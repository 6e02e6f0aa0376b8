import { Enumeration, EnumerationValue, ValueSet } from "../values/enumeration";
import { noSuchElement } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

declareClass("Enumeration extends Serializable", {
  in: "scala",
  base: Enumeration,
});
declareClass("Value extends Ordered[Value] with Serializable", {
  in: "Enumeration",
  test: (value) => value instanceof EnumerationValue,
});
declareObject("Enumeration", {
  "new(initial: Int = 0): Enumeration": (nextId = 0) => ({
    nextId,
    members: [],
  }),
});

function found(
  self: Enumeration,
  isWanted: (value: EnumerationValue) => boolean,
  complaint: string,
): EnumerationValue {
  const value = self.members.find(isWanted);
  if (!value) throw noSuchElement(complaint);
  return value;
}

declareMembers<Enumeration>("Enumeration", {
  "Value: Value": (self) => self.add(),
  "Value(name: String): Value": (self, name: string) =>
    self.add(undefined, name),
  "Value(id: Int, name: String = none): Value": (
    self,
    id: number,
    name?: string,
  ) => self.add(id, name),
  "values: SortedSet[Value]": (self) =>
    new ValueSet(String(self), self.members),
  "maxId: Int": (self) => Math.max(-1, ...self.members.map(({ id }) => id)) + 1,
  "apply(id: Int): Value": (self, id: number) =>
    found(self, (value) => value.id === id, `key not found: ${id}`),
  "withName(name: String): Value": (self, name: string) =>
    found(self, (value) => value.name === name, `No value found for '${name}'`),
});
declareMembers<EnumerationValue>("Value", { "id: Int": ({ id }) => id });
