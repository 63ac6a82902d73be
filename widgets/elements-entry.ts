// Entry point of /widgets/elements.js.
import { defineElement } from "./element/define-element.js";
import { followButton } from "./follow-button/widget.js";
import { interestManager } from "./interest-manager/widget.js";
import { releaseList } from "./list-element/bundled-widget.js";
import { releaseBrowser } from "./release-browser/widget.js";

for (const widget of [interestManager, releaseBrowser, followButton, releaseList])
  defineElement(widget);
