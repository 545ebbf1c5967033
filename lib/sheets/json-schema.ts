import { toJSONSchema, union } from "zod/mini";
import { about, updatesSchema, utilitySchema } from "./parsing/schema.ts";

/** For a text editor's completion and checks. Waterbill reads each value as text, so a number or a yes is as good. */
export function rateSheetSchema(): object {
  const schema = toJSONSchema(union([utilitySchema, updatesSchema]), {
    metadata: about,
    override({ jsonSchema }) {
      if (jsonSchema.type === "string" && !jsonSchema.enum)
        Object.assign(jsonSchema, { type: ["string", "number", "boolean"] });
    },
  });
  return { title: "Waterbill rate sheet", ...schema };
}
