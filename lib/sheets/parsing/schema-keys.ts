import type { ZodMiniType } from "zod/mini";
import type { Path } from "./cursor.ts";

/** What a schema holds, if it is an object, an optional value, a list or a record. */
interface Parts {
  shape?: Record<string, ZodMiniType>;
  innerType?: ZodMiniType;
  element?: ZodMiniType;
  valueType?: ZodMiniType;
}

export function partsOf(schema: ZodMiniType | undefined): Parts {
  return (schema?.def ?? {}) as Parts;
}

/** The schema at a path, as far as objects and lists lead there. */
export function schemaAt(schema: ZodMiniType | undefined, path: Path): ZodMiniType | undefined {
  const { shape, innerType, element, valueType } = partsOf(schema);
  const [key, ...rest] = path;
  if (innerType) return schemaAt(innerType, path);
  return key === undefined ? schema : schemaAt(shape?.[key] ?? element ?? valueType, rest);
}

/** Every key of a schema, at any depth, and whether its value is a record. */
export function keysIn(schema: ZodMiniType): { key: string; isRecord: boolean }[] {
  const { shape = {}, innerType, element, valueType } = partsOf(schema);
  const inner = innerType ?? element ?? valueType;
  if (inner) return keysIn(inner);
  return Object.entries(shape).flatMap(([key, value]) => [
    { key, isRecord: schemaAt(value, [])?.type === "record" },
    ...keysIn(value),
  ]);
}

type Labels<Shape> = { [Key in keyof Shape as Shape[Key] extends { label: string } ? Key : never]: string };

/** The keys of an object that have a label, with that label, in the schema's order. */
export function labelsOf<Shape extends Record<string, ZodMiniType>>({
  shape,
}: {
  shape: Shape;
}): Labels<Shape> {
  const pairs = Object.entries(shape).flatMap(([key, value]) =>
    "label" in value ? [[key, value.label]] : [],
  );
  return Object.fromEntries(pairs) as Labels<Shape>;
}
