import { expect, test } from "vitest";
import { problemOf } from "./failure";

const SOURCE = "val a = 1\n  rdd.map(f)\nscala> rdd.count()";

test("a task's failure is at the task's line, without its stack trace", () => {
  const headline = "Job aborted: Lost task 0.3: java.lang.Exception: bad";
  const causes = [
    {
      type: "org.apache.spark.SparkException",
      message: `${headline}\n\tat Main$.f(a.scala:2)\n\nDriver stacktrace:`,
      line: 3,
    },
    { type: "java.lang.Exception", message: "bad", line: 2 },
  ];
  expect(problemOf(causes, SOURCE, true)).toEqual({
    type: "SparkException",
    message: headline,
    position: { line: 2, column: 3 },
  });
});

test("a cause that the message leaves out is added", () => {
  const causes = [
    { type: "java.lang.ExceptionInInitializerError", message: "", line: null },
    { type: "a.SparkException", message: "Task not serializable", line: 3 },
    { type: "a.NotSerializableException", message: "A\n\t- b", line: null },
  ];
  expect(problemOf(causes, SOURCE, false)).toEqual({
    type: "SparkException",
    message: "Task not serializable",
    position: { line: 3, column: 8 },
    advice: "Caused by NotSerializableException: A\n- b",
  });
});

test("a file that only the driver has is explained on a cluster", () => {
  const message =
    "Lost task 0.3: java.io.FileNotFoundException: File file:/a does not exist";
  const causes = [{ type: "SparkException", message, line: null }];
  expect(problemOf(causes, SOURCE, true).advice).toContain("--file");
  expect(problemOf(causes, SOURCE, false).advice).toBeUndefined();
});

test("a message with a great many blank lines is read at once", () => {
  const message = `bad${"\n".repeat(300_000)}input`;
  const causes = [{ type: "Exception", message, line: null }];
  expect(problemOf(causes, SOURCE, false).message).toBe("bad");
});
