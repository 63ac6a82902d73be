import { type ComponentType, h } from "preact";
import { MountedWidget, mount } from "./element/mount.js";
import { type FollowButtonOptions, followButton } from "./follow-button/widget.js";
import { type InterestManagerOptions, interestManager } from "./interest-manager/widget.js";
import { releaseList } from "./list-element/bundled-widget.js";
import type { ReleaseListOptions } from "./list-element/widget.js";
import { type ReleaseBrowserOptions, releaseBrowser } from "./release-browser/widget.js";

export { type Interests, useInterests } from "./hooks/use-interests.js";
// This exports nothing, but declares the types of the custom elements and their events.
export type * from "./tags.js";
export type {
  FollowButtonOptions,
  InterestManagerOptions,
  ReleaseBrowserOptions,
  ReleaseListOptions,
};

/**
 * Appends the interest manager to `element`. Returns a function that removes it.
 * @example const unmount = mountInterestManager(sidebar, { site: "https://movies.example" });
 */
export const mountInterestManager = (
  element: Element,
  options: InterestManagerOptions,
): (() => void) => mount(interestManager, element, options);

/** Appends the release browser to `element`. Returns a function that removes it. */
export const mountReleaseBrowser = (
  element: Element,
  options: ReleaseBrowserOptions,
): (() => void) => mount(releaseBrowser, element, options);

/** Appends one film's follow button to `element`. Returns a function that removes it. */
export const mountFollowButton = (element: Element, options: FollowButtonOptions): (() => void) =>
  mount(followButton, element, options);

/**
 * Appends a list of your own films, or of upcoming releases, to `element`. Returns a function that
 * removes it.
 * @example mountReleaseList(post, { site, movies: ["Ran", "Heat (1995)"], follow: true });
 */
export const mountReleaseList = (element: Element, options: ReleaseListOptions): (() => void) =>
  mount(releaseList, element, options);

export const ReleaseList: ComponentType<ReleaseListOptions> = (options) =>
  h(MountedWidget, { widget: releaseList, options });

export const FollowButton: ComponentType<FollowButtonOptions> = (options) =>
  h(MountedWidget, { widget: followButton, options });

export const InterestManager: ComponentType<InterestManagerOptions> = (options) =>
  h(MountedWidget, { widget: interestManager, options });

export const ReleaseBrowser: ComponentType<ReleaseBrowserOptions> = (options) =>
  h(MountedWidget, { widget: releaseBrowser, options });
