export const plotCalls = {};
