export * from "../protocol/accent.js";
