import { defineElement } from "../shell/define-element.js";
import { releaseBrowser } from "./widget.js";

defineElement(releaseBrowser);
