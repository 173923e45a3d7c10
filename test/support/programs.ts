import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

/** The arguments with which Node runs a TypeScript file, given by its path from the project's root. */
export const nodeArguments = (file, ...args) => ['--import', 'tsx', file, ...args];

/** Runs a program that has to end by itself, and gives the lines that it printed. */
export async function runToEnd(file, { args = [], heapMebibytes, maxDescriptors, timeout = 60_000 } = {}) {
  const limit = maxDescriptors ? ['sh', '-c', `ulimit -n ${maxDescriptors} && exec "$@"`, 'sh'] : [];
  const cap = heapMebibytes ? [`--max-old-space-size=${heapMebibytes}`] : [];
  const [command, ...rest] = [
    ...limit,
    process.execPath,
    ...cap,
    ...nodeArguments(file, ...args.map(String)),
  ];
  const { stdout } = await promisify(execFile)(command, rest, { timeout });
  return stdout.trim().split('\n');
}

export const isInstalled = (command) => spawnSync(command, ['--version']).status === 0;
