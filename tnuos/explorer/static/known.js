// What the server has said there is to choose from: `start` once, and `controls` for each case.
export const known = { start: null, controls: null };
