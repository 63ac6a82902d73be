import type { IgnoredParameter } from "../protocol/release-list/release-script.js";
import { FieldProblem } from "../protocol/validation/problems.js";
import type { Rule } from "../protocol/validation/rules.js";
import { invalid } from "./responses.js";

/**
 * Parses optional query parameters. An invalid value causes a 422, unless `ignored` is given: then
 * it is added to that list and treated as absent.
 */
export class QueryParser {
  constructor(
    readonly query: URLSearchParams,
    readonly ignored?: IgnoredParameter[],
  ) {}

  #reject(name: string, problem: string): undefined {
    if (!this.ignored) invalid({ [name]: [problem] });
    this.ignored.push({ name, value: this.query.get(name) ?? "", problem });
  }

  read<T>(name: string, rule: Rule<T>): T | undefined {
    const text = this.query.get(name)?.trim();
    const value = text ? rule.read(text) : undefined;
    return value instanceof FieldProblem ? this.#reject(name, value.message) : value;
  }

  check(name: string, isValid: (text: string) => boolean, problem: string): string | undefined {
    const text = this.query.get(name)?.trim() || undefined;
    return !text || isValid(text) ? text : this.#reject(name, problem);
  }
}
