export interface Titled {
  name: string;
  year?: number | null;
}

/** A title and its year. The title has its own text direction, and the year follows the page's. */
export function Title({ name, year }: Titled) {
  return (
    <span translate={false}>
      <bdi>{name}</bdi>
      <span>{year ? ` (${year})` : ""}</span>
    </span>
  );
}
