import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './project.js';

const SHOWN_LINES = 20;

/** Writes generated files. Given `--check` on the command line, it fails instead if they would change. */
export function writeOrCheck(files: Iterable<[path: string, text: string]>, command: string): void {
  const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
  const differences = [];
  for (const [path, text] of files) {
    const file = join(ROOT, path);
    const before = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : '';
    if (before === text) continue;
    if (values.check) {
      differences.push(`${path}\n${firstDifference(before.split('\n'), text.split('\n'))}`);
    } else {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      console.log(`Wrote ${path}`);
    }
  }
  if (differences.length > 0) {
    throw new Error(
      `${differences.join('\n\n')}\n\nIf that is meant, run \`${command}\` and commit the result.`,
    );
  }
}

function firstDifference(before: string[], after: string[]): string {
  let start = 0;
  while (before[start] === after[start]) start++;
  const [old, current] = [before.slice(start), after.slice(start)];
  while (old.length > 0 && old.at(-1) === current.at(-1)) {
    old.pop();
    current.pop();
  }
  const show = (sign: string, lines: string[]) =>
    lines.slice(0, SHOWN_LINES).map((line) => `${sign} ${line}`);
  return [`from line ${start + 1}:`, ...show('-', old), ...show('+', current)].join('\n');
}
