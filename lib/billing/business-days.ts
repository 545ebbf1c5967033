import { type Day, daysAfter, toDay, weekdayOf, yearOf } from "../values/calendar.ts";
import { t } from "../values/words.ts";

export const HOLIDAY_ASSUMPTION = t`Business days skip weekends and BC statutory holidays. Easter Monday, Boxing Day and days in lieu count as business days, so the date errs early.`;

function mondayFrom(day: Day): Day {
  return daysAfter(day, (8 - weekdayOf(day)) % 7);
}

/** The Gregorian computus: Easter is the Sunday after the full moon that follows the spring equinox. */
function easterSunday(year: number): Day {
  const cycle = year % 19;
  const century = Math.floor(year / 100);
  const drift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const moon = (19 * cycle + 15 + drift) % 30;
  const correction = moon === 29 || (moon === 28 && cycle > 10) ? 1 : 0;
  const fullMoon = daysAfter(toDay(year, 3, 21), moon - correction);
  return daysAfter(fullMoon, 7 - weekdayOf(fullMoon));
}

export function bcHolidays(year: number): Day[] {
  const on = (month: number, day: number): Day => toDay(year, month, day);
  return [
    on(1, 1),
    mondayFrom(on(2, year < 2019 ? 8 : 15)), // Family Day
    daysAfter(easterSunday(year), -2), // Good Friday
    mondayFrom(on(5, 18)), // Victoria Day
    on(7, weekdayOf(on(7, 1)) === 0 ? 2 : 1), // Canada Day
    mondayFrom(on(8, 1)), // BC Day
    mondayFrom(on(9, 1)), // Labour Day
    ...(year >= 2023 ? [on(9, 30)] : []), // Truth and Reconciliation
    mondayFrom(on(10, 8)), // Thanksgiving
    on(11, 11),
    on(12, 25),
  ];
}

/** The day itself when it is a business day in British Columbia, or else the next one. */
export function businessDayFrom(day: Day): Day {
  const closed = weekdayOf(day) % 6 === 0 || bcHolidays(yearOf(day)).includes(day);
  return closed ? businessDayFrom(daysAfter(day, 1)) : day;
}

export function businessDaysAfter(day: Day, count: number): Day {
  let reached = day;
  for (let step = 0; step < count; step++) reached = businessDayFrom(daysAfter(reached, 1));
  return reached;
}
