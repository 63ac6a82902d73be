/** The tags that are running this script. Where there is none, as under eval, a loose stand-in. */
export function ownTags(): HTMLOrSVGScriptElement[] {
  const { currentScript, scripts } = document;
  if (currentScript) return [currentScript];
  // A module has no currentScript, and runs once for all tags with its address.
  const { stack } = new Error();
  const modules = [...scripts].filter(({ src }) => src && stack?.includes(`${src}:`));
  return modules[0] ? modules : [document.createElement("script")];
}
