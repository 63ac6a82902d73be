/** Makes a click handler ignore the second click of a double click, which would undo the first. */
export const unlessDoubleClick =
  (handle: () => unknown) =>
  ({ detail }: MouseEvent): void => {
    if (detail < 2) handle();
  };
