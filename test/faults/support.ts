import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs a file of `programs/`, which has to end by itself, and gives the lines that it printed. */
export async function linesOf(name, args = [], nodeOptions = []) {
  const file = fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url));
  const command = [...nodeOptions, '--import', 'tsx', file, ...args.map(String)];
  const { stdout } = await promisify(execFile)(process.execPath, command, { timeout: 100_000 });
  return stdout.trim().split('\n');
}
