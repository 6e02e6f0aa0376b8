import { freshSettings } from "../../project/examples";
import type { ReferencePlace } from "../../project/place";
import { shorten } from "../../views/text-fit";
import type { Entry } from "../state/navigation";
import { useProgram } from "../state/program";
import { OPERATIONS } from "./operations";

export function entryOf({ reference, language }: ReferencePlace): Entry {
  const operation = OPERATIONS.find(({ id }) => id === reference);
  if (!operation)
    return {
      message: `The reference has no “${shorten(reference, 40)}”. Search it under Lessons.`,
    };
  const settings = freshSettings(useProgram.getState().program.settings);
  return { program: { language, code: operation.code[language], settings } };
}
