import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs a file of `programs/`, which has to end by itself, and gives the lines that it printed. */
export async function linesOf(name, args = [], { heapMebibytes, maxDescriptors } = {}) {
  const file = fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url));
  const cap = heapMebibytes ? [`--max-old-space-size=${heapMebibytes}`] : [];
  const limit = maxDescriptors ? ['sh', '-c', `ulimit -n ${maxDescriptors} && exec "$@"`, 'sh'] : [];
  const [command, ...rest] = [
    ...limit,
    process.execPath,
    ...cap,
    '--import',
    'tsx',
    file,
    ...args.map(String),
  ];
  const { stdout } = await promisify(execFile)(command, rest, { timeout: 200_000 });
  return stdout.trim().split('\n');
}
