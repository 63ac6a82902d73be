import { expect, test } from "vitest";
import { movieFields } from "../../../server/catalogue/movies.js";
import { validate } from "../../../server/errors/validation.js";

test("a refusal has each fault's code and parameters beside its message", () => {
  expect(() => validate(movieFields, { year: 99, rating: "x".repeat(51) })).toThrow(
    expect.objectContaining({
      errors: expect.objectContaining({ year: ["must be a whole number from 1800 to 2999"] }),
      problems: {
        title: expect.objectContaining({ code: "blank" }),
        year: expect.objectContaining({
          code: "not_number_between",
          parameters: { least: 1800, most: 2999 },
        }),
        rating: expect.objectContaining({ code: "too_long", parameters: { most: 50 } }),
      },
    }),
  );
});
