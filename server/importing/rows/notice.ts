/** What the report says of a row that is taken, but not just as it stands. */
export interface Notice {
  text: string;
  /** As a remark's. */
  topic?: string;
}
