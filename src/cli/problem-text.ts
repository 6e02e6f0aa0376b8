import { describeFailedTask, type Problem } from "../trace/problem";

export function formatProblem(
  path: string,
  { type, message, position, task, advice }: Problem,
): string {
  const { line, column } = position ?? { line: 1, column: 1 };
  const details = [task && describeFailedTask(task), advice].filter(Boolean);
  return [`${path}:${line}:${column}: ${type}: ${message}`, ...details].join(
    "\n  ",
  );
}
