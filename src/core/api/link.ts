export const linkCalls = {};

export type LinkEvents = Record<never, never>;
