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
