import { perUnit } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import { refuse } from "../../../values/refusal.ts";
import { BYLAW } from "../bylaw.ts";
import { LOCAL } from "./rates.ts";
import { amended, atCost, counted, type Request } from "./request.ts";

const label = "Connection fee";

/** G.10, except at Silver Star, which has none, and for Mabel Lake water, which has Schedule C.3. */
function connectionFee(request: Request): Fees {
  const { values, book, rate } = request;
  const { serviceArea, connection, units, floorArea } = values;
  if (!connection) return {};
  if (!serviceArea) refuse("serviceArea", "Choose the service area, since the connection fee depends on it.");
  if (serviceArea === "silver-star")
    return { notices: [`Silver Star has no connection fee (${cite(BYLAW, "Schedule G, item 10")}).`] };

  const mabelLake = serviceArea === "mabel-lake-water";
  if (mabelLake && (connection !== "single-family" || (units.gt(1) && !values.separateLots))) {
    return atCost(
      request,
      { label, direct: values.connectionCost, source: cite(BYLAW, "Schedule C, item 3(b) to (f)") },
      "with deposit",
    );
  }
  if (connection === "single-family" || connection === "multi-family") {
    if (units.isZero()) refuse("units", "Enter how many homes or lots you are connecting.");
    const price = mabelLake
      ? book.open(LOCAL, values.year)("mabelLakeConnection")
      : rate(connection === "single-family" ? "singleFamily" : "multiFamily");
    return { charges: [perUnit(label, units, "home|homes", price)] };
  }
  if (floorArea.isZero()) refuse("floorArea", "Enter the building's gross floor area.");
  return { charges: [perUnit(label, floorArea, "m²", rate(connection))] };
}

function serviceApplications({ values, rate }: Request): Fees {
  if (!values.subdivisionLots.isZero() && !values.serviceApplications.isZero()) {
    return {
      notices: [
        `The service application fee is not charged with a subdivision application (${cite(BYLAW, "section I.9")}).`,
      ],
    };
  }
  return amended(
    counted("Service application", values.serviceApplications, "application|applications", () =>
      rate("serviceApplication"),
    ),
  );
}

export function connectingFees(request: Request): Fees[] {
  const { values, rate } = request;
  return [
    serviceApplications(request),
    connectionFee(request),
    counted("Connection inspection", values.connectionInspections, "visit|visits", () =>
      rate("connectionInspection"),
    ),
    values.construction
      ? atCost(
          request,
          {
            label: "Service construction",
            direct: values.constructionCost,
            source: cite(BYLAW, "Schedule G, item 12"),
          },
          "with deposit",
        )
      : {},
    values.disconnection
      ? atCost(
          request,
          {
            label: "Service disconnection",
            direct: values.disconnectionCost,
            source: cite(BYLAW, "Schedule G, item 13"),
          },
          "with deposit",
        )
      : {},
  ];
}
