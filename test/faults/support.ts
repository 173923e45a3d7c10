import { runToEnd } from '../support/programs.js';

/** Runs a file of `programs/`, which has to end by itself, and gives the lines that it printed. */
export const linesOf = (name, args, limits) =>
  runToEnd(`test/faults/programs/${name}.ts`, { args, timeout: 200_000, ...limits });
