import { unsupported } from "../../../engine/errors";
import { DateFormat, mistakeIn } from "../values/date-format";
import {
  CalendarName,
  DAY,
  lengthOfMonth,
  LocalMoment,
  MONTHS,
  WEEKDAYS,
  type DateFields,
} from "../values/dates";
import { failure } from "../values/throwable";
import { declareClass, declareMembers, declareObject } from "./catalog";

// The part of java.time that needs no time zone and no clock.

const TIME = { in: "java.time" };
const ISO_DATE = new DateFormat("yyyy-MM-dd");
const UNITS = {
  Weeks: 7 * DAY,
  Days: DAY,
  Hours: 3600,
  Minutes: 60,
  Seconds: 1,
};

function checked(fields: DateFields): LocalMoment {
  const mistake = mistakeIn(fields);
  if (mistake) throw failure("DateTimeException", mistake);
  return LocalMoment.of(fields);
}

const dayName = (value: number): CalendarName =>
  new CalendarName(WEEKDAYS[value - 1], value);
const monthName = (value: number): CalendarName =>
  new CalendarName(MONTHS[value - 1], value);

for (const [id, names, make] of [
  ["DayOfWeek", WEEKDAYS, dayName],
  ["Month", MONTHS, monthName],
] as const) {
  declareClass(`${id} extends Comparable[${id}] with Serializable`, TIME);
  declareObject(
    id,
    Object.fromEntries(
      names.map((name, i) => [
        `${name.toUpperCase()}: ${id}`,
        () => make(i + 1),
      ]),
    ),
  );
  declareMembers<CalendarName>(id, {
    "getValue: Int": ({ value }) => value,
    "name: String": String,
  });
}

declareClass("Temporal", { in: "java.time.temporal" });
for (const id of ["LocalDate", "LocalDateTime"]) {
  const hasTime = id === "LocalDateTime";
  declareClass(
    `${id} extends Temporal with Comparable[${id}] with Serializable`,
    {
      ...TIME,
      test: (value) =>
        value instanceof LocalMoment && value.hasTime === hasTime,
    },
  );
  declareObject(id, {
    [`parse(text: String, formatter: DateTimeFormatter): ${id}`]: (
      text: string,
      format: DateFormat,
    ) => format.parse(text, hasTime),
  });
  declareMembers<LocalMoment>(id, {
    "getYear: Int": ({ fields }) => fields.year,
    "getMonthValue: Int": ({ fields }) => fields.month,
    "getMonth: Month": ({ fields }) => monthName(fields.month),
    "getDayOfMonth: Int": ({ fields }) => fields.day,
    "getDayOfWeek: DayOfWeek": ({ weekday }) => dayName(weekday),
    "getDayOfYear: Int": ({ epochDay, fields: { year } }) =>
      epochDay - LocalMoment.of({ year, month: 1, day: 0 }).epochDay,
    [`isBefore(other: ${id}): Boolean`]: (self, other: LocalMoment) =>
      self.seconds < other.seconds,
    [`isAfter(other: ${id}): Boolean`]: (self, other: LocalMoment) =>
      self.seconds > other.seconds,
    [`isEqual(other: ${id}): Boolean`]: (self, other) => self.equals(other),
    "format(formatter: DateTimeFormatter): String": (
      self,
      format: DateFormat,
    ) => format.format(self),
  });
  for (const [verb, sign] of [
    ["plus", 1],
    ["minus", -1],
  ] as const) {
    for (const [unit, seconds] of Object.entries(UNITS).filter(
      ([, length]) => hasTime || length >= DAY,
    ))
      declareMembers<LocalMoment>(id, {
        [`${verb}${unit}(count: Long): ${id}`]: (self, count: bigint) =>
          self.plusSeconds(sign * Number(count) * seconds),
      });
    for (const [unit, months] of Object.entries({ Months: 1, Years: 12 }))
      declareMembers<LocalMoment>(id, {
        [`${verb}${unit}(count: Long): ${id}`]: (self, count: bigint) =>
          self.plusMonths(sign * Number(count) * months),
      });
  }
}

declareObject("LocalDate", {
  "of(year: Int, month: Int, day: Int): LocalDate": (
    year: number,
    month: number,
    day: number,
  ) => checked({ year, month, day }),
  "ofEpochDay(day: Long): LocalDate": (day: bigint) =>
    new LocalMoment(Number(day) * DAY, false),
  "parse(text: String): LocalDate": (text: string) =>
    ISO_DATE.parse(text, false, true),
});
declareMembers<LocalMoment>("LocalDate", {
  "toEpochDay: Long": ({ epochDay }) => BigInt(epochDay),
  "lengthOfMonth: Int": ({ fields }) =>
    lengthOfMonth(fields.year, fields.month),
  "isLeapYear: Boolean": ({ fields }) => lengthOfMonth(fields.year, 2) === 29,
  "withDayOfMonth(day: Int): LocalDate": (
    { fields: { year, month } },
    day: number,
  ) => checked({ year, month, day }),
  "atStartOfDay: LocalDateTime": ({ seconds }) =>
    new LocalMoment(seconds, true),
});

declareObject("LocalDateTime", {
  "of(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int = 0): LocalDateTime":
    (
      year: number,
      month: number,
      day: number,
      hour: number,
      minute: number,
      second?: number,
    ) => checked({ year, month, day, hour, minute, second }),
  "parse(text: String): LocalDateTime"(text: string) {
    if (text[19] === ".")
      throw unsupported("A time with a fraction of a second is not supported.");
    return new DateFormat(
      `yyyy-MM-dd'T'HH:mm${text[16] === ":" ? ":ss" : ""}`,
    ).parse(text, true, true);
  },
});
declareMembers<LocalMoment>("LocalDateTime", {
  "getHour: Int": ({ fields }) => fields.hour,
  "getMinute: Int": ({ fields }) => fields.minute,
  "getSecond: Int": ({ fields }) => fields.second,
  "toLocalDate: LocalDate": ({ epochDay }) =>
    new LocalMoment(epochDay * DAY, false),
});

declareClass("DateTimeFormatter", { in: "java.time.format" });
declareObject("DateTimeFormatter", {
  "ofPattern(pattern: String, locale: Locale = default): DateTimeFormatter": (
    pattern: string,
  ) => new DateFormat(pattern),
});
declareMembers<DateFormat>("DateTimeFormatter", {
  "format(moment: Temporal): String": (self, moment: LocalMoment) =>
    self.format(moment),
});

// A unit is its length in seconds.
const between = (seconds: number, from: LocalMoment, to: LocalMoment): bigint =>
  BigInt(to.seconds - from.seconds) / BigInt(seconds);
declareClass("ChronoUnit", { in: "java.time.temporal" });
declareObject(
  "ChronoUnit",
  Object.fromEntries(
    Object.entries(UNITS).map(([unit, seconds]) => [
      `${unit.toUpperCase()}: ChronoUnit`,
      () => seconds,
    ]),
  ),
);
declareMembers<number>("ChronoUnit", {
  "between(from: Temporal, to: Temporal): Long": between,
});
