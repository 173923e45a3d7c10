import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The arguments with which Node runs a TypeScript file, given by its path from the project's root. */
export const nodeArguments = (file, ...args) => ['--import', 'tsx', file, ...args];

/** Runs a program that has to end by itself, and gives the lines that it printed. */
export async function runToEnd(file, ...args) {
  const { stdout } = await promisify(execFile)(process.execPath, nodeArguments(file, ...args), {
    timeout: 60_000,
  });
  return stdout.trim().split('\n');
}
