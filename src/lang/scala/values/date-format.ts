import { unsupported } from "../../../engine/errors";
import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { portable } from "../../../engine/serializer/portable";
import {
  lengthOfMonth,
  LocalMoment,
  MONTHS,
  WEEKDAYS,
  type DateFields,
} from "./dates";
import { firstMatch, quote } from "./regex";
import { failure } from "./throwable";

interface Part {
  /** A regular expression for its text. */
  shape: string;
  write(moment: LocalMoment): string;
  read?(text: string): Partial<DateFields>;
}

function number(field: keyof DateFields, width: number): Part {
  return {
    shape: width === 1 ? "\\d{1,2}" : `\\d{${width}}`,
    write({ fields, hasTime }) {
      if (!hasTime && ["hour", "minute", "second"].includes(field))
        throw failure(
          "UnsupportedTemporalTypeException",
          `Unsupported field: ${RANGES.find(([known]) => known === field)![1]}`,
        );
      return String(fields[field]).padStart(width, "0");
    },
    read: (text) => ({ [field]: Number(text) }),
  };
}

function monthName(length?: number): Part {
  const names = MONTHS.map((name) => name.slice(0, length));
  return {
    shape: names.join("|"),
    write: ({ fields }) => names[fields.month - 1],
    read: (text) => ({ month: names.indexOf(text) + 1 }),
  };
}

function weekdayName(length?: number): Part {
  const names = WEEKDAYS.map((name) => name.slice(0, length));
  return { shape: names.join("|"), write: ({ weekday }) => names[weekday - 1] };
}

const PARTS: Record<string, Part | undefined> = {
  yyyy: number("year", 4),
  uuuu: number("year", 4),
  M: number("month", 1),
  MM: number("month", 2),
  MMM: monthName(3),
  MMMM: monthName(),
  d: number("day", 1),
  dd: number("day", 2),
  E: weekdayName(3),
  EEE: weekdayName(3),
  EEEE: weekdayName(),
  H: number("hour", 1),
  HH: number("hour", 2),
  mm: number("minute", 2),
  ss: number("second", 2),
};

function partFor(token: string): Part {
  if (/^[^a-zA-Z[\]]/.test(token)) {
    const text = token.replace(/^'(.+)'$|^'(')$/, "$1$2");
    return { shape: quote(text), write: () => text };
  }
  const part = PARTS[token];
  if (!part) throw unsupported(`${token} in a date pattern is not supported.`);
  return part;
}

/** A DateTimeFormatter, with English names. */
export class DateFormat {
  constructor(private readonly pattern: string) {
    this.parts();
  }

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "java.time.format.DateTimeFormatter",
      "A DateTimeFormatter is not Serializable. Make it inside the function, or keep it in an object.",
    ];
  }

  format(moment: LocalMoment): string {
    return this.parts()
      .map((part) => part.write(moment))
      .join("");
  }

  /** A strict format rejects a day that its month lacks. The others take the month's last. */
  parse(text: string, hasTime: boolean, isStrict = false): LocalMoment {
    const complaint = (reason: string): Error =>
      failure(
        "DateTimeParseException",
        `Text '${text}' could not be parsed${reason}`,
      );
    const fields: Partial<DateFields> = {};
    let index = 0;
    for (const part of this.parts()) {
      const found = firstMatch(part.shape, text, "start", index);
      if (!found) throw complaint(` at index ${index}`);
      Object.assign(fields, part.read?.(found[0]));
      index += found[0].length;
    }
    if (index < text.length)
      throw complaint(`, unparsed text found at index ${index}`);
    const { year, month, day, hour } = fields;
    if (
      year === undefined ||
      month === undefined ||
      day === undefined ||
      (hasTime && hour === undefined)
    )
      throw unsupported(
        `Parsing with ${this.pattern}, which leaves a field out, is not supported.`,
      );
    const mistake = mistakeIn({
      ...fields,
      year,
      month,
      day: isStrict || day > 31 ? day : Math.min(day, 28),
    });
    if (mistake) throw complaint(`: ${mistake}`);
    const date = {
      year,
      month,
      day: Math.min(day, lengthOfMonth(year, month)),
    };
    return LocalMoment.of(hasTime ? { ...fields, ...date } : date);
  }

  private parts(): Part[] {
    return (this.pattern.match(/([a-zA-Z])\1*|'[^']*'|[^]/g) ?? []).map(
      partFor,
    );
  }
}
portable("scala.DateFormat", DateFormat);

const RANGES = [
  ["month", "MonthOfYear", 1, 12],
  ["day", "DayOfMonth", 1, 31],
  ["hour", "HourOfDay", 0, 23],
  ["minute", "MinuteOfHour", 0, 59],
  ["second", "SecondOfMinute", 0, 59],
] as const;

export function mistakeIn(fields: DateFields): string | undefined {
  for (const [field, name, least, most] of RANGES) {
    const value = fields[field] ?? least;
    if (value < least || value > most)
      return `Invalid value for ${name} (valid values ${least} - ${field === "day" ? "28/" : ""}${most}): ${value}`;
  }
  const { year, month, day } = fields;
  if (day <= lengthOfMonth(year, month)) return undefined;
  return day === 29
    ? `Invalid date 'February 29' as '${year}' is not a leap year`
    : `Invalid date '${MONTHS[month - 1].toUpperCase()} ${day}'`;
}
