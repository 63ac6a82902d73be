import { defineElement } from "../element/define-element.js";
import { followButton } from "./widget.js";

defineElement(followButton);
