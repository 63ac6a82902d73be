import type { ComponentChildren } from "preact";
import { useDateFormat } from "../hooks/use-date-format.js";
import type { Run } from "./runs.js";

interface Props {
  rows: Run[];
  children(row: Run): ComponentChildren;
}

const MONTH: Intl.DateTimeFormatOptions = { month: "long", year: "numeric" };

const monthOf = (row: Run): string => row.day.slice(0, 7);

export function Months({ rows, children: renderRow }: Props) {
  const formatMonth = useDateFormat(MONTH);
  return [...new Set(rows.map(monthOf))].map((month) => (
    <section part="panel" key={month}>
      <h2 part="heading">{formatMonth(`${month}-01`)}</h2>
      <ul part="list">{rows.filter((row) => monthOf(row) === month).map(renderRow)}</ul>
    </section>
  ));
}
