import { rateTable } from "../../../billing/rates.ts";
import { t } from "../../../values/words.ts";
import { BYLAW, struckOut } from "../bylaw.ts";
import { METER_CLAUSE } from "../service-areas.ts";

// prettier-ignore
export const GENERAL = rateTable({
  ...BYLAW,
  title: t`Schedule G: fees for all service areas`,
  rows: {
    overhead: { label: t`Added to direct costs to make “Actual Cost”`, kind: "percent", unit: "", clause: "section D, Actual Cost", values: "20" },
    inquiryMinimum: { label: t`Development inquiry, minimum`, kind: "price", unit: "", clause: "Schedule G, item 1(a)", values: "250.00" },
    modellingMinimum: { label: t`Hydraulic modelling, minimum`, kind: "price", unit: "", clause: "Schedule G, item 1(b)", values: struckOut("240.00", "250.00") },
    siteInspection: { label: t`Site inspection`, kind: "price", unit: t`each`, clause: "Schedule G, item 1(c)", values: "90.00" },
    hydrantWeek: { label: t`Hydrant permit`, kind: "price", unit: t`per hydrant per week or part`, clause: "Schedule G, item 2", values: "250.00" },
    hydrantWater: { label: t`Water from a hydrant`, kind: "price", unit: t`per m³`, clause: "Schedule G, item 2", values: "5.00" },
    latecomer: { label: t`Latecomer agreement`, kind: "price", unit: t`each`, clause: "Schedule G, item 3", values: struckOut("2400.00", "2500.00") },
    localArea: { label: t`Local area service bylaw`, kind: "price", unit: t`each`, clause: "Schedule G, item 4", values: struckOut("2400.00", "2500.00") },
    operatorMinimum: { label: t`Operator visit, minimum`, kind: "price", unit: t`each`, clause: "Schedule G, item 5", values: "50.00" },
    planSheet: { label: t`Plan review`, kind: "price", unit: t`per sheet`, clause: "Schedule G, item 6", values: "250.00" },
    inspectionMinimum: { label: t`Works inspection, minimum`, kind: "price", unit: "", clause: "Schedule G, item 7(a)", values: "500.00" },
    inspection1: { label: t`Works inspection, band 1`, kind: "percent", unit: t`of the cost`, clause: "Schedule G, item 7(b)", values: "5" },
    inspection1Limit: { label: t`Band 1 ends`, kind: "limit", unit: t`dollars`, positive: true, clause: "Schedule G, item 7(b)", values: "100000" },
    inspection2: { label: t`Works inspection, band 2`, kind: "percent", unit: t`of the cost`, clause: "Schedule G, item 7(c)", values: "4" },
    inspection2Limit: { label: t`Band 2 ends`, kind: "limit", unit: t`dollars`, clause: "Schedule G, item 7(c)", values: "200000" },
    inspection3: { label: t`Works inspection, band 3`, kind: "percent", unit: t`of the cost`, clause: "Schedule G, item 7(d)", values: "3" },
    inspection3Limit: { label: t`Band 3 ends`, kind: "limit", unit: t`dollars`, clause: "Schedule G, item 7(d)", values: "500000" },
    inspection4: { label: t`Works inspection, band 4`, kind: "percent", unit: t`of the cost`, clause: "Schedule G, item 7(e)", values: "2" },
    inspection4Limit: { label: t`Band 4 ends`, kind: "limit", unit: t`dollars`, clause: "Schedule G, item 7(e)", values: "1000000" },
    inspection5: { label: t`Works inspection, band 5`, kind: "percent", unit: t`of the cost`, clause: "Schedule G, item 7(f)", values: "1" },
    proofOfWater: { label: t`Proof of water`, kind: "price", unit: t`each`, clause: "Schedule G, item 8", values: "35.00" },
    serviceApplication: { label: t`Service application`, kind: "price", unit: t`each`, clause: "Schedule G, item 9", values: struckOut("130.00", "250.00") },
    singleFamily: { label: t`Connection, single-family`, kind: "price", unit: t`per home or lot`, clause: "Schedule G, item 10(a)", values: "2180.00" },
    multiFamily: { label: t`Connection, multi-family`, kind: "price", unit: t`per home`, clause: "Schedule G, item 10(b)", values: "1857.00" },
    institutional: { label: t`Connection, institutional`, kind: "price", unit: t`per m² of floor`, clause: "Schedule G, item 10(c)", values: "8.90" },
    commercial: { label: t`Connection, commercial`, kind: "price", unit: t`per m² of floor`, clause: "Schedule G, item 10(d)", values: "7.27" },
    industrial: { label: t`Connection, industrial`, kind: "price", unit: t`per m² of floor`, clause: "Schedule G, item 10(e)", values: "3.63" },
    connectionInspection: { label: t`Connection inspection`, kind: "price", unit: t`each`, clause: "Schedule G, item 11", values: "100.00" },
    deposit: { label: t`Deposit on work at Actual Cost`, kind: "percent", unit: t`of the estimate`, clause: "Schedule G, items 12 to 14", values: "125" },
    subdivision: { label: t`Subdivision application`, kind: "price", unit: "", clause: "Schedule G, item 15", values: struckOut("380.00", "400.00") },
    subdivisionLot: { label: t`Subdivision, each lot created`, kind: "price", unit: t`per lot`, clause: "Schedule G, item 15", values: "10.00" },
    hydrantTampering: { label: t`Hydrant tampering`, kind: "price", unit: t`per hydrant per day or part`, clause: "Schedule G, item 16(a)", values: "1440.00" },
    unapprovedDevice: { label: t`Hydrant or device used without approval`, kind: "price", unit: t`per device per day or part`, clause: "Schedule G, item 16(c)", values: "1000.00" },
    // There was no such fee until 19 May 2021.
    unauthorisedTurn: { label: t`Turning the service on or off yourself`, kind: "price", unit: t`each`, clause: "Schedule G, item 16(d)", values: ["0.00", "100.00", "100.00", "100.00", "100.00"] },
  },
  rising: ["inspection1Limit", "inspection2Limit", "inspection3Limit", "inspection4Limit"],
});

// prettier-ignore
export const LOCAL = rateTable({
  ...BYLAW,
  title: t`Schedules A to F: meter, data-entry and connection fees`,
  rows: {
    // Schedule E prints “45.00” for the first three years, which is read as a struck-out 15.
    dataEntry: { label: t`Entering a backflow test report`, kind: "price", unit: t`each`, clause: "Schedules A and E, item 3", values: ["15.00", "15.00", "15.00", "20.00", "20.40"] },
    obstructedMeter: { label: t`Obstructed meter`, kind: "price", unit: t`per billing period`, clause: METER_CLAUSE, values: "250.00" },
    meterInspection: { label: t`Meter inspection`, kind: "price", unit: t`each`, clause: METER_CLAUSE, values: "50.00" },
    meterTest: { label: t`Meter test`, kind: "price", unit: t`each`, clause: METER_CLAUSE, values: "250.00" },
    meterTampering: { label: t`Meter tampering`, kind: "price", unit: t`per occasion or day`, clause: METER_CLAUSE, values: "600.00" },
    mabelLakeConnection: { label: t`Mabel Lake water connection, one home on a lot`, kind: "price", unit: t`per lot`, clause: "Schedule C, item 3(a)", values: "6280.00" },
  },
});

// prettier-ignore
export const FINES = rateTable({
  ...BYLAW,
  title: t`Section S: fines on conviction`,
  rows: {
    leastFine: { label: t`Least fine`, kind: "limit", unit: t`dollars per offence per day`, clause: "section S.1(b)", values: "100" },
    greatestFine: { label: t`Greatest fine`, kind: "limit", unit: t`dollars per offence per day`, clause: "section S.1(b)", values: "2000" },
  },
  rising: ["leastFine", "greatestFine"],
});
