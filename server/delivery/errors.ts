import { UserFacingError } from "../errors/errors.js";
import { translatorFor } from "../language/translator.js";
import { describeFailure, type Failure } from "./failures.js";

/** A recipient did not accept a message. */
export class DeliveryError extends UserFacingError {
  constructor(
    readonly failure: Failure,
    /** `refused` is a permanent failure, and `deferred` a temporary one. */
    readonly code: "refused" | "deferred",
    /** The delay that the recipient requested before the next attempt. */
    readonly retryAfterSeconds = 0,
  ) {
    super(describeFailure(translatorFor(), failure));
  }
}

/** A failure of the operator's mail server. It is never a reason to give up on a recipient. */
export class RelayError extends UserFacingError {
  constructor(
    cause: string,
    /**
     * `connection`: no mail can be sent. `account`: the relay rejected this mail because of the
     * operator's account or set-up, as with a quota. `unclear`: the cause may be either side's.
     */
    readonly scope: "connection" | "account" | "unclear",
  ) {
    super(
      `The mail server ${scope === "unclear" ? "did not take the mail" : "can't be used"}: ${cause}`,
    );
  }
}
