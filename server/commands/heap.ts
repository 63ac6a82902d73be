import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 collect garbage sooner, so that the server's peak memory is predictable. On a machine
 * with spare memory, V8 lets the heap grow to four times the live size before collecting, and feeds
 * evicted from the cache hold their memory until then. The flag is set here because Node does not
 * accept it in NODE_OPTIONS.
 */
export const limitHeapGrowth = (): void => setFlagsFromString("--heap-growing-percent=50");
