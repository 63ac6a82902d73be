/** Groups rows by a field. Replaces `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Row, Field extends keyof Row>(
  rows: Row[],
  field: Field,
): Map<Row[Field], Row[]> {
  const groups = new Map<Row[Field], Row[]>();
  for (const row of rows) {
    const group = groups.get(row[field]);
    if (group) group.push(row);
    else groups.set(row[field], [row]);
  }
  return groups;
}
