import type { ActionRecord } from "../../trace/trace";

export const saves = ({ call }: ActionRecord): boolean =>
  call.method.startsWith("saveAs");

/** Whether it is listed under Results. */
export const hasResult = (action: ActionRecord): boolean =>
  action.result !== null || saves(action);
