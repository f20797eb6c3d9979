export const EXIT = Object.freeze({ done: 0, failed: 1, usage: 2, incomplete: 3 });
