import { setFlagsFromString } from "node:v8";

/**
 * Where the machine has memory to spare, V8 lets the heap grow to four times what is in use before
 * it collects, and a feed that has left the cache holds its bytes until then. A server's peak would
 * depend on when that happens. Set here, since Node does not take this flag from NODE_OPTIONS.
 */
export const limitHeapGrowth = (): void => setFlagsFromString("--heap-growing-percent=50");
