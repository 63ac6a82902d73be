import { defineElement } from "../shell/define-element.js";
import { interestManager } from "./widget.js";

defineElement(interestManager);
