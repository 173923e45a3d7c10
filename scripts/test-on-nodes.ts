/**
 * `npm run test:nodes`: runs the tests on each supported Node, which it takes from npm's package `node`.
 * `-- 22 24` picks versions.
 */
import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { main, ROOT, run } from './project.js';

const SUPPORTED = ['20', '22', '24', '26'];

function install(version: string): string {
  const prefix = join(ROOT, '.cache', `node-${version}`);
  run('npm', ['install', '--prefix', prefix, '--no-save', '--no-audit', '--no-fund', `node@${version}`]);
  return join(prefix, 'node_modules/node/bin/node');
}

function passesOn(version: string): boolean {
  const node = install(version);
  console.log(`Node ${run(node, ['--version'])}`);
  // Programs that the tests start by name get this Node too.
  const env = { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}` };
  const mocha = ['node_modules/mocha/bin/mocha.js', 'test/**/*.test.ts'];
  return spawnSync(node, mocha, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
}

await main(() => {
  const versions = process.argv.length > 2 ? process.argv.slice(2) : SUPPORTED;
  const failed = versions.filter((version) => !passesOn(version));
  if (failed.length > 0) throw new Error(`The tests fail on Node ${failed.join(', ')}.`);
  console.log(`The tests pass on Node ${versions.join(', ')}.`);
});
