/** Why something cannot be read as an event log. The message goes on from the file's name and a colon. */
export class LogError extends Error {}

/** The bytes stop in the middle of something. What came before is good. */
export class CutOff extends Error {}

export const damaged = (format: string): LogError =>
  new LogError(`its ${format} data is damaged`);
