import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const CLASS_PATH = ['target/classes', 'target/dependency/*'].join(delimiter);
const TIMEOUT_MILLIS = 300_000;

/** Runs a tool in the Maven project. The promise has the process as its `child`. */
export function run(tool, args) {
  // On Windows, mvn is a batch file.
  const shell = tool === 'mvn' && process.platform === 'win32';
  return promisify(execFile)(tool, args, { cwd: PROJECT, timeout: TIMEOUT_MILLIS, shell });
}

export function java(mainClass, ...args) {
  return run('java', ['-Dfile.encoding=UTF-8', '-cp', CLASS_PATH, mainClass, ...args]);
}
