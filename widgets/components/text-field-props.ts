const stopPropagation = (event: Event): void => event.stopPropagation();

/**
 * Props for a text field. Outside the shadow root a key seems to be pressed on the widget, not in
 * a field, so the page's shortcuts would fire.
 */
export const TEXT_FIELD = {
  autocomplete: "off",
  onKeyUp: stopPropagation,
  onKeyPress: stopPropagation,
  onKeyDown: stopPropagation,
};
