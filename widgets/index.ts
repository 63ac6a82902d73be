import { type ComponentType, h } from "preact";
import { MountedWidget, mount } from "./element/mount.js";
import { type FollowButtonOptions, followButton } from "./follow-button/widget.js";
import { type InterestManagerOptions, interestManager } from "./interest-manager/widget.js";
import { type ReleaseBrowserOptions, releaseBrowser } from "./release-browser/widget.js";

export { type Interests, useInterests } from "./hooks/use-interests.js";
// It exports nothing, but declares the tags and their events.
export type * from "./tags.js";
export type { FollowButtonOptions, InterestManagerOptions, ReleaseBrowserOptions };

/**
 * Shows the interest manager at the end of `element`, and gives the function that removes it.
 * @example const unmount = mountInterestManager(sidebar, { site: "https://movies.example" });
 */
export const mountInterestManager = (
  element: Element,
  options: InterestManagerOptions,
): (() => void) => mount(interestManager, element, options);

/** Shows the release browser at the end of `element`, and gives the function that removes it. */
export const mountReleaseBrowser = (
  element: Element,
  options: ReleaseBrowserOptions,
): (() => void) => mount(releaseBrowser, element, options);

/** Shows one film's follow button at the end of `element`, and gives the function that removes it. */
export const mountFollowButton = (element: Element, options: FollowButtonOptions): (() => void) =>
  mount(followButton, element, options);

export const FollowButton: ComponentType<FollowButtonOptions> = (options) =>
  h(MountedWidget, { widget: followButton, options });

export const InterestManager: ComponentType<InterestManagerOptions> = (options) =>
  h(MountedWidget, { widget: interestManager, options });

export const ReleaseBrowser: ComponentType<ReleaseBrowserOptions> = (options) =>
  h(MountedWidget, { widget: releaseBrowser, options });
