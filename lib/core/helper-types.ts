// Parts of the public types that are not public themselves.

/** Fields of the caller's own, such as a name. Only `any` lets interfaces and classes match as well. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type OtherFields = { readonly [field: string]: any };

/** `AbortSignal`, named so that these types compile without the DOM's or Node's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Declared } }
  ? Declared
  : { readonly aborted: boolean };
