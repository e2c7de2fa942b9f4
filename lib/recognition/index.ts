// PLACEHOLDER: lib/index.ts exports all that this file does.
export {};
