import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as netty from 'netty-compat/modern';
import { Fixture } from '../../../testing/transport-contract-fixture.js';
import { loopback } from '../../support/loopback.js';

export { failsWith, Probe, text } from '../../../testing/transport-contract-fixture.js';

export function newFixture(overrides = {}) {
  return new Fixture({
    newServer: () => new netty.NioServerSocketChannel(),
    newClient: () => new netty.NioSocketChannel(),
    newDatagram: () => new netty.NioDatagramChannel(),
    newAddress: loopback,
    ...overrides,
  });
}

/** Gives each test of a suite a fixture, and closes its channels afterwards. */
export function useFixture(assign, overrides) {
  let fixture;
  beforeEach(() => assign((fixture = newFixture(overrides))));
  afterEach(() => fixture?.group.shutdownGracefully().await());
}

/** Runs a file of `programs/`, which has to end by itself, and gives the lines that it printed. */
export async function runProgram(name, { maxDescriptors } = {}) {
  const file = fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url));
  const node = [process.execPath, '--import', 'tsx', file];
  const limited = ['sh', '-c', `ulimit -n ${maxDescriptors} && exec "$@"`, 'sh'];
  const [command, ...args] = maxDescriptors ? [...limited, ...node] : node;
  const { stdout } = await promisify(execFile)(command, args, { timeout: 60_000 });
  return stdout.trim().split('\n');
}
