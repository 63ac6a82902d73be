import { SaxesParser } from "saxes";

/** Reads XML strictly, into `{ name, attributes, text, children, one(name), all(name) }`. */
export function parseXml(xml) {
  const element = ({ name, attributes }) => ({
    name,
    attributes: { ...attributes },
    text: "",
    children: [],
    all(wanted) {
      return this.children.filter((child) => child.name === wanted);
    },
    one(wanted) {
      return this.all(wanted)[0];
    },
  });
  const open = [element({})];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => {
    const child = element(tag);
    open.at(-1).children.push(child);
    open.push(child);
  });
  parser.on("text", (text) => {
    open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}
