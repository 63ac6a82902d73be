const stopPropagation = (event: Event): void => event.stopPropagation();

/**
 * Props for a text field. They stop key events, because outside the shadow root the target is the
 * widget and not a field, so the page's keyboard shortcuts would fire.
 */
export const TEXT_FIELD = {
  autocomplete: "off",
  onKeyUp: stopPropagation,
  onKeyPress: stopPropagation,
  onKeyDown: stopPropagation,
};
