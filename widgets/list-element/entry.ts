// Entry point of /widgets/list.js, which leaves the code for following on the server until it is needed.
import { defineElement } from "../element/define-element.js";
import { listWidget } from "./widget.js";

defineElement(listWidget((site) => import(`${site}/widgets/list-follow.js`)));
