import { portable, Serializable } from "../../../engine/serializer/portable";
import { hashCode } from "../../../engine/values/hash";

export const DAY = 86_400;
export const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
export const WEEKDAYS =
  "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

export interface DateFields {
  year: number;
  month: number;
  day: number;
  hour?: number;
  minute?: number;
  second?: number;
}

/** A java.time LocalDate or LocalDateTime, to the second. */
export class LocalMoment extends Serializable {
  /** `seconds` counts from the start of 1970. */
  constructor(
    readonly seconds: number,
    readonly hasTime: boolean,
  ) {
    super();
  }

  static of({
    year,
    month,
    day,
    hour,
    minute = 0,
    second = 0,
  }: DateFields): LocalMoment {
    const days = new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
    return new LocalMoment(
      days + (hour ?? 0) * 3600 + minute * 60 + second,
      hour !== undefined,
    );
  }

  get jvmClass(): string {
    return `java.time.LocalDate${this.hasTime ? "Time" : ""}`;
  }

  get fields(): Required<DateFields> {
    const date = new Date(this.seconds * 1000);
    return {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
    };
  }

  get epochDay(): number {
    return Math.floor(this.seconds / DAY);
  }

  /** Monday is 1. */
  get weekday(): number {
    return new Date(this.seconds * 1000).getUTCDay() || 7;
  }

  plusSeconds(seconds: number): LocalMoment {
    return new LocalMoment(this.seconds + seconds, this.hasTime);
  }

  /** A day that the new month lacks becomes its last. */
  plusMonths(count: number): LocalMoment {
    const { year, month, day } = this.fields;
    const target = LocalMoment.of({
      year,
      month: month + count,
      day: Math.min(day, lengthOfMonth(year, month + count)),
    });
    return this.plusSeconds((target.epochDay - this.epochDay) * DAY);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof LocalMoment &&
      other.seconds === this.seconds &&
      other.hasTime === this.hasTime
    );
  }

  hashCode(): number {
    const { year, month, day } = this.fields;
    const nanos = BigInt(this.seconds - this.epochDay * DAY) * 1_000_000_000n;
    return (
      (year & ~0x7ff) ^ ((year << 11) + (month << 6) + day) ^ hashCode(nanos)
    );
  }

  compareTo(other: LocalMoment): number {
    const [a, b] = [this.fields, other.fields];
    return (
      a.year - b.year ||
      a.month - b.month ||
      a.day - b.day ||
      Math.sign(this.seconds - other.seconds)
    );
  }

  override toString(): string {
    const length = !this.hasTime ? 10 : this.seconds % 60 === 0 ? 16 : 19;
    return new Date(this.seconds * 1000).toISOString().slice(0, length);
  }
}
portable("scala.LocalMoment", LocalMoment);

export const lengthOfMonth = (year: number, month: number): number =>
  LocalMoment.of({ year, month: month + 1, day: 0 }).fields.day;

/** A DayOfWeek or a Month. */
export class CalendarName extends Serializable {
  constructor(
    readonly name: string,
    readonly value: number,
  ) {
    super();
  }

  equals(other: unknown): boolean {
    return other instanceof CalendarName && other.name === this.name;
  }

  /** On the JVM it is an identity hash, so any value is as true as another. */
  hashCode(): number {
    return hashCode(this.name);
  }

  compareTo(other: CalendarName): number {
    return this.value - other.value;
  }

  override toString(): string {
    return this.name.toUpperCase();
  }
}
portable("scala.CalendarName", CalendarName);
