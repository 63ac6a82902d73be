import {
  type ConversionConfig,
  type JsonSchema,
  toJsonSchema,
  toJsonSchemaDefs,
} from "@valibot/to-json-schema";
import type { GenericSchema } from "valibot";
import { RECORDS } from "./records.js";

const COMPONENTS = "#/components/schemas/";

export const reference = (name: string): JsonSchema => ({ $ref: COMPONENTS + name });

const CONFIG: ConversionConfig = {
  target: "draft-2020-12",
  // Validators also accept numbers as strings, so their output types are the more precise ones.
  typeMode: "output",
  errorMode: "ignore",
  overrideRef: ({ referenceId }) => COMPONENTS + referenceId,
  overrideAction: ({ valibotAction, jsonSchema }) =>
    "metadata" in valibotAction ? Object.assign(jsonSchema, valibotAction.metadata) : undefined,
};

export const recordSchemas = (): Record<string, JsonSchema> => toJsonSchemaDefs(RECORDS, CONFIG);

export function inputSchema(schema: GenericSchema): JsonSchema {
  const { $schema: _dialect, ...converted } = toJsonSchema(schema, CONFIG);
  return converted;
}
