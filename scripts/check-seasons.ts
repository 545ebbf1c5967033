// Forecasts each past season in a folder, as if its meter had been read on the first of each month.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { forecast, type ForecastOptions } from "../lib/index.ts";
import { SEASONS_DATA } from "./paths.ts";

interface Source {
  file: string;
  estimator: string;
  /** The first day of each of the file's columns, and then the day after the last. */
  days: string[];
  /** A farm whose allocation or land suits an average season. */
  inputs: (average: number) => Record<string, string>;
}

const DATES = ["06-01", "07-01", "08-01"];
/** The most mean error that is allowed on each date. */
const ERRORS = [0.2, 0.15, 0.1];
const LEAST_INSIDE = 0.75;

const VERNON = {
  estimator: "vernon",
  days: ["04-01", "05-01", "06-01", "07-01", "08-01", "09-01", "09-16"],
  inputs: (average: number) => ({ allocation: (average / 5500).toFixed(4) }),
};

const SOURCES: Source[] = [
  { file: "coldstream.csv", ...VERNON },
  { file: "vernon-creek.csv", ...VERNON },
  {
    file: "merced-canal.csv",
    estimator: "oakdale",
    days: ["03-01", "04-01", "05-01", "06-01", "07-01", "08-01", "09-01", "10-01", "11-01"],
    inputs: (average) => ({ year: "2026", area: (average / 4).toFixed(0) }),
  },
];

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const percent = (values: readonly number[]): string =>
  `${((100 * total(values)) / values.length).toFixed(0)}%`.padStart(4);

function readingsOf(seasons: readonly number[][], days: readonly string[]): string {
  let reading = 0;
  const rows = seasons.flatMap(([year, ...months]) =>
    days.map((day, at) => `${year}-${day},${(reading += months[at - 1] ?? 0).toFixed(3)}`),
  );
  return ["Date,Reading", ...rows].join("\n");
}

let [passed, failed] = [0, 0];
console.log(
  `${"Mean error, seasons inside the range, and its width".padEnd(52)}${DATES.map((date) => date.padEnd(19)).join("")}`,
);
for (const { file, estimator, days, inputs } of SOURCES) {
  const [, ...rows] = readFileSync(join(SEASONS_DATA, file), "utf8").trim().split("\n");
  const seasons = rows.map((row) => row.split(",").map(Number));
  const totals = seasons.map((season) => total(season.slice(1)));
  const farm = inputs(total(totals) / totals.length);
  const known: Record<string, (at: number) => ForecastOptions> = {
    "this season alone": (at) => ({ readings: readingsOf(seasons.slice(at, at + 1), days) }),
    "last season's total": (at) => ({
      readings: readingsOf(seasons.slice(at, at + 1), days),
      lastSeason: totals[at - 1]?.toFixed(3),
    }),
    "all earlier readings": (at) => ({ readings: readingsOf(seasons.slice(0, at + 1), days) }),
  };
  for (const [name, optionsAt] of Object.entries(known)) {
    const cells = DATES.map((date, column) => {
      const results = seasons.slice(1).map(([year], index) => {
        const result = forecast(estimator, farm, { ...optionsAt(index + 1), today: `${year}-${date}` });
        if (!result.ok) throw new Error(`${file}, ${year}: ${result.problems[0]?.message}`);
        const truth = totals[index + 1] ?? 0;
        const share = (use: string): number => Number(use) / truth;
        const { low, expected, high } = result.forecast;
        return {
          error: Math.abs(share(expected) - 1),
          inside: Number(share(low) <= 1 && share(high) >= 1),
          width: share(high) - share(low),
        };
      });
      const [error = [], inside = [], width = []] = (["error", "inside", "width"] as const).map((key) =>
        results.map((result) => result[key]),
      );
      const holds =
        total(error) / error.length <= (ERRORS[column] ?? 0) && total(inside) / inside.length >= LEAST_INSIDE;
      if (holds) passed++;
      else failed++;
      return `${[error, inside, width].map(percent).join(" ")}${holds ? "     " : " MISS"}`;
    });
    console.log(`${`${file}, ${seasons.length - 1} seasons, ${name}`.padEnd(52)}${cells.join("")}`);
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
