import { UserFacingError } from "../errors/errors.js";
import { translatorFor } from "../language/translator.js";
import { describeFailure, type Failure } from "./failures.js";

/** A recipient did not take a message. */
export class DeliveryError extends UserFacingError {
  constructor(
    readonly failure: Failure,
    /** `refused`: they never will. `deferred`: they may later. */
    readonly code: "refused" | "deferred",
    /** The wait that the recipient asked for. */
    readonly retryAfterSeconds = 0,
  ) {
    super(describeFailure(translatorFor(), failure));
  }
}

/** The fault is the operator's to mend, and no reason to give up on a recipient. */
export class RelayError extends UserFacingError {
  constructor(
    cause: string,
    /** `connection`: no mail can go. `message`: it turned this one down, and may take others. */
    readonly scope: "connection" | "message",
  ) {
    super(`The mail server can't be used: ${cause}`);
  }
}
