/** A report message about a row that is imported, but with a value ignored or reinterpreted. */
export interface Notice {
  text: string;
  /** Groups similar notices. See `Remark.topic`. */
  topic?: string;
}
