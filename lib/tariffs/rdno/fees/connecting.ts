import { perUnit } from "../../../billing/charge.ts";
import { cite, type Rate, type Unclear } from "../../../billing/rates.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import { yearOf } from "../../../values/calendar.ts";
import { refuse } from "../../../values/refusal.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { LOCAL } from "./rates.ts";
import { amended, atCost, counted, type Request } from "./request.ts";

const label = t`Connection fee`;

export const MABEL_LAKE_SCHEDULE: Unclear = {
  default: t`A Mabel Lake water connection is priced by Schedule C, item 3.`,
  other: t`A Mabel Lake water connection is priced by Schedule G, item 10, since Schedule C was first amended in March 2023.`,
};

function homes({ values: { units } }: Request, price: Rate): Fees {
  if (units.isZero()) refuse("units", t`Enter how many homes or lots you are connecting.`);
  return { charges: [perUnit(label, units, "home|homes", price)] };
}

/** Schedule C, item 3. */
function mabelLakeFee(request: Request): Fees {
  const { year, connection, units, separateLots, subdivisionLots, connectionCost } = request.values;
  const subdivided = units.gt(1) && subdivisionLots.gte(units);
  if (connection === "single-family" && (units.lte(1) || separateLots || subdivided)) {
    return {
      ...homes(request, request.book.open(LOCAL, year)("mabelLakeConnection")),
      assumptions: subdivided ? [t`The subdivision gives each home its own lot.`] : [],
    };
  }
  const work = { label, direct: connectionCost, source: cite(BYLAW, "Schedule C, item 3(b) to (f)") };
  return {
    ...atCost(request, work, "with deposit"),
    notices: [t`This Mabel Lake connection is charged at cost, whatever its homes or floor area.`],
  };
}

/** Schedule G, item 10. */
function generalFee(request: Request, connection: NonNullable<Request["values"]["connection"]>): Fees {
  const { values, rate } = request;
  if (connection === "single-family") return homes(request, rate("singleFamily"));
  if (connection === "multi-family") return homes(request, rate("multiFamily"));
  if (values.floorArea.isZero()) refuse("floorArea", t`Enter the building's gross floor area.`);
  return { charges: [perUnit(label, values.floorArea, "m²", rate(connection))] };
}

function connectionFee(request: Request): Fees {
  const { year, serviceArea, connection, connectionCost } = request.values;
  if (!connection) return {};
  if (!serviceArea)
    refuse("serviceArea", t`Choose the service area, since the connection fee depends on it.`);
  if (serviceArea === "silver-star")
    return { notices: [t`Silver Star has no connection fee (${cite(BYLAW, "Schedule G, item 10")}).`] };

  const fees =
    serviceArea === "mabel-lake-water" &&
    !(yearOf(year) <= 2022 && request.book.readsOther(MABEL_LAKE_SCHEDULE))
      ? mabelLakeFee(request)
      : generalFee(request, connection);
  return connectionCost && !fees.apart
    ? { ...fees, notices: [t`This connection has a set fee, so its direct cost is not used.`] }
    : fees;
}

function serviceApplications(request: Request): Fees {
  const { values, rate } = request;
  if (!values.subdivisionLots.isZero() && !values.serviceApplications.isZero()) {
    return {
      notices: [
        t`The service application fee is not charged with a subdivision application (${cite(BYLAW, "section I.9")}).`,
      ],
    };
  }
  return amended(
    request,
    counted(t`Service application`, values.serviceApplications, "application|applications", () =>
      rate("serviceApplication"),
    ),
  );
}

export function connectingFees(request: Request): Fees[] {
  const { values, rate } = request;
  return [
    serviceApplications(request),
    connectionFee(request),
    counted(t`Connection inspection`, values.connectionInspections, "visit|visits", () =>
      rate("connectionInspection"),
    ),
    values.construction
      ? atCost(
          request,
          {
            label: t`Service construction`,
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
            label: t`Service disconnection`,
            direct: values.disconnectionCost,
            source: cite(BYLAW, "Schedule G, item 13"),
          },
          "with deposit",
        )
      : {},
  ];
}
