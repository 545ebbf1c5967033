import { once, perUnit, totalOf } from "../../../billing/charge.ts";
import { cite } from "../../../billing/rates.ts";
import { describeTiers, slices, staircase, tierBlocks, tierCharges } from "../../../billing/tiers.ts";
import type { Fees } from "../../../estimator/fee-list.ts";
import { ONE, percentOf, ZERO } from "../../../values/decimal.ts";
import { formatMoney } from "../../../values/format.ts";
import { t } from "../../../values/words.ts";
import { BYLAW } from "../bylaw.ts";
import { amended, atCost, counted, type Request } from "./request.ts";

function worksInspection({ values: { capitalCost }, rate }: Request): Fees {
  if (capitalCost.isZero()) return {};
  const steps = staircase(
    ([1, 2, 3, 4, 5] as const).map((band) => {
      const { value, source } = rate(`inspection${band}`);
      return {
        label: t`Band ${band}`,
        rate: { value: percentOf(value, ONE), source },
        limit: band === 5 ? undefined : rate(`inspection${band}Limit`).value,
      };
    }),
  );
  const parts = slices(steps, ZERO, capitalCost);
  const charges = tierCharges(parts, "$", (band) => t`Works inspection, ${band}`);
  const [minimum, tiered] = [rate("inspectionMinimum"), totalOf(charges)];
  if (tiered.lt(minimum.value)) {
    charges.push({
      label: t`Works inspection, top-up to the minimum`,
      amount: minimum.value.minus(tiered),
      source: minimum.source,
      working: t`${formatMoney(minimum.value)} minimum − ${formatMoney(tiered)}`,
    });
  }
  return {
    charges,
    tiers: describeTiers({
      steps,
      unit: "$",
      use: capitalCost,
      parts,
      blocks: tierBlocks(parts, t`Cost of the works`),
    }),
    assumptions: [t`Each inspection percentage applies only to the cost within its band.`],
  };
}

function siteInspections({ values, rate }: Request): Fees {
  const covered = !values.planSheets.isZero() || !values.capitalCost.isZero();
  if (covered && !values.siteInspections.isZero()) {
    return {
      notices: [
        t`Site inspections are not charged where plan review or works inspection is (${cite(BYLAW, "Schedule G, item 1(c)")}).`,
      ],
    };
  }
  return counted(t`Site inspection`, values.siteInspections, "visit|visits", () => rate("siteInspection"));
}

function subdivision(request: Request): Fees {
  const {
    values: { subdivisionLots },
    rate,
  } = request;
  if (subdivisionLots.isZero()) return {};
  return amended(request, {
    charges: [
      once(t`Subdivision application`, "application", rate("subdivision")),
      perUnit(t`Lots created`, subdivisionLots, "lot|lots", rate("subdivisionLot")),
    ],
  });
}

export function buildingFees(request: Request): Fees[] {
  const { values, rate } = request;
  const study = (
    label: string,
    minimum: "inquiryMinimum" | "modellingMinimum",
    direct: typeof values.inquiryCost,
  ): Fees => atCost(request, { label, direct, minimum: rate(minimum), source: rate(minimum).source });
  return [
    values.inquiry ? study(t`Development inquiry`, "inquiryMinimum", values.inquiryCost) : {},
    values.modelling
      ? amended(request, study(t`Hydraulic modelling`, "modellingMinimum", values.modellingCost))
      : {},
    counted(t`Plan review`, values.planSheets, "sheet|sheets", () => rate("planSheet")),
    worksInspection(request),
    siteInspections(request),
    subdivision(request),
    counted(t`Proof of water`, values.proofOfWater, "review|reviews", () => rate("proofOfWater")),
    amended(
      request,
      counted(t`Latecomer agreement`, values.latecomerAgreements, "agreement|agreements", () =>
        rate("latecomer"),
      ),
    ),
    amended(
      request,
      counted(t`Local area service bylaw`, values.localAreaBylaws, "bylaw|bylaws", () => rate("localArea")),
    ),
  ];
}
