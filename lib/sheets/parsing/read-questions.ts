import { MAX_VALUE_LENGTH } from "../../inputs/field.ts";
import { quote } from "../../values/format.ts";
import { ACRE } from "../../values/units.ts";
import { answerField } from "../pricing/fields.ts";
import { QUESTION_TYPES, type Sheet, type SheetQuestion, unitNamed } from "../sheet.ts";
import { type Findings, nameAmong, offer, type Path } from "./findings.ts";
import { readUnit, type Terms } from "./read-terms.ts";
import { allOf, type UtilityData } from "./schema.ts";

const MAX_QUESTIONS = 50;

/** The format's own words and inputs, and the settings that share a link or a command with them. */
export const TAKEN_NAMES =
  "use from to days season year rates date day month months quarter bill none unknown by otherwise priceRise interpretation estimator tariff sheet accent theme lang billed total problem dateOrder decimal".split(
    " ",
  );

export function readQuestions(
  findings: Findings,
  data: UtilityData["questions"] = {},
  terms: Terms,
): SheetQuestion[] {
  const names = Object.keys(data);
  if (names.length > MAX_QUESTIONS)
    findings.fault(["questions"], `The limit is ${MAX_QUESTIONS} questions. Use fewer.`);
  return names.slice(0, MAX_QUESTIONS).map((name, at) => {
    const { label = name, hint, type: kind, options: listed, unit: given, default: usual } = data[name] ?? {};
    const path = ["questions", name];
    if (!/^[a-z]\w{0,39}$/i.test(name))
      findings.fault(
        path,
        "A question's name goes in links, so it is one word of letters and digits, such as meterSize. Put the wording in its “label”.",
      );
    else if (nameAmong([...TAKEN_NAMES, ...names.slice(0, at)], name))
      findings.fault(path, "This name is taken. Choose another.");
    const type = findings.pick([...path, "type"], kind, QUESTION_TYPES) ?? (listed ? "choice" : "number");
    if (!kind && !listed)
      findings.fault(
        [...path, "type"],
        `Give the question a list of “options”, or a type. ${offer(QUESTION_TYPES.slice(1))}`,
      );
    const options = allOf(listed);
    if (type === "choice" ? options.length === 0 : listed)
      findings.fault(
        [...path, "options"],
        type === "choice"
          ? "A choice needs a list of its answers. Add them."
          : "Only a choice has options. Remove them, or the type.",
      );
    options.forEach((option, index) => {
      if (
        nameAmong(["by", "otherwise"], option) ||
        options.indexOf(option) < index ||
        option.length > MAX_VALUE_LENGTH
      )
        findings.fault(
          [...path, "options", index],
          `${quote(option)} is repeated, too long, or a word of the format. Reword it.`,
        );
    });
    let unit = given?.replaceAll("|", "/").replace(/^\$$/, "dollars");
    if (type === "area") {
      if (!given)
        findings.fault([...path, "unit"], "An area needs its unit, such as acres or sq ft. Add it.");
      unit = (given && readUnit(findings, [...path, "unit"], given, ACRE)) || "acres";
    } else if (type === "volume") {
      if (
        given &&
        (readUnit(findings, [...path, "unit"], given, unitNamed(terms.unit)) ?? terms.unit) !== terms.unit
      )
        findings.fault(
          [...path, "unit"],
          `Every volume is in the sheet's unit, ${terms.unit}. Remove this: a customer can still type another unit.`,
        );
      unit = terms.unit;
    }
    const question = {
      name,
      type,
      label,
      hint,
      unit,
      default: usual,
      options: type === "choice" ? options : undefined,
    };
    findings.read([...path, "default"], usual, answerField(terms, question));
    return question;
  });
}

/** The answers that a table or a condition can name, where they are a list. */
export function answersOf(
  { questions, seasons }: Pick<Sheet, "questions" | "seasons">,
  name: string,
): string[] | undefined {
  if (name === "season") return seasons.map((season) => season.name);
  const question = questions.find((each) => each.name === name);
  return question?.type === "yes-no" ? ["yes", "no"] : question?.options;
}

/** One of `answersOf`, as it was written in a key or a condition. */
export function readAnswer(
  findings: Findings,
  path: Path,
  text: string,
  answers: readonly string[],
): string | undefined {
  const yesNo = answers.join() === "yes,no" && /^(true|false)$/i.test(text);
  if (answers.length === 0)
    return findings.fault(path, "The sheet has no seasons. List them under “seasons”.");
  return yesNo ? answers[/^t/i.test(text) ? 0 : 1] : findings.pick(path, text, answers);
}
