/** Who is measured. `command` starts a server, given the service and its argument behind it. */
import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const node = (server, transport = '', ...flags) => ({
  command: [process.execPath, ...flags, here(`servers/${server}.mjs`)],
  env: { NETTY_COMPAT_TRANSPORT: transport },
  warmUp: 2500,
});

const classPath = [here('jvm/target/classes'), here('jvm/target/dependency/*')].join(delimiter);
/** The JIT compiler shares the server's one core, so it is given more time. */
const jvm = (version) => ({
  command: ['java', '-cp', classPath, 'bench.Main', version],
  warmUp: 7000,
  isJvm: true,
});

const MESSAGES = ['echo', 'framed', 'http'];

/** One without `only` takes part in every workload. */
export const contenders = {
  legacy: { title: '3.x API', ...node('legacy', 'epoll') },
  modern: { title: '4.x API', ...node('modern', 'epoll') },
  mixed: { title: 'mixed pipeline', ...node('mixed', 'epoll'), only: MESSAGES },
  'legacy-node': { title: '3.x API, node transport', ...node('legacy', 'node') },
  'modern-node': { title: '4.x API, node transport', ...node('modern', 'node'), only: MESSAGES },
  'legacy-heap': {
    title: '3.x API, roomy heap',
    ...node('legacy', 'epoll', '--heap-growing-percent=500'),
    only: ['relay'],
  },
  splice: { title: '4.x API, `spliceTo`', ...node('splice'), only: ['relay'] },
  plain: { title: 'plain Node', ...node('plain') },
  netty3: { title: 'Netty 3.10.6', ...jvm('3') },
  netty4: { title: 'Netty 4.1.141', ...jvm('4') },
};

export const takesPart = (name, workload) => contenders[name].only?.includes(workload) ?? true;

/** The yardstick for start-up. */
export const emptyNode = {
  title: 'empty Node process',
  command: [process.execPath, here('servers/empty.cjs')],
};

/** Compiles the Java servers. @returns the name of the JVM, or `null` without Java or Maven. */
export function buildJvmServers() {
  const java = spawnSync('java', ['--version'], { encoding: 'utf8' });
  if (java.status !== 0) return null;
  const maven = spawnSync('mvn', ['--quiet', '--batch-mode', 'compile'], {
    cwd: here('jvm'),
    encoding: 'utf8',
  });
  if (maven.error) return null;
  if (maven.status !== 0) throw new Error(`Maven could not build bench/jvm:\n${maven.stdout}${maven.stderr}`);
  return java.stdout.split(' ', 2).join(' ');
}
