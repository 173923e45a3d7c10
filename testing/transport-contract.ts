import { DATAGRAM_CASES } from './transport-contract-datagrams.js';
import { Fixture, type TransportDescription } from './transport-contract-fixture.js';
import { LIFE_CYCLE_CASES } from './transport-contract-life-cycle.js';
import { STREAM_CASES } from './transport-contract-streams.js';

export type { TransportCapability, TransportDescription } from './transport-contract-fixture.js';

export interface TransportContractCase {
  readonly title: string;
  /** Rejects if the transport breaks the contract. It closes all that it opens. */
  readonly run: () => Promise<void>;
}

/**
 * What every transport must do, as cases for any test framework. Those that need a capability which the
 * transport lacks are left out. A case waits for ever for an event that never comes, so give it a timeout.
 *
 * @example
 * const cases = transportContract({
 *   newServer: () => new MyServerChannel(),
 *   newClient: () => new MyChannel(),
 *   newAddress: () => new InetSocketAddress('127.0.0.1', 0),
 *   capabilities: ['back-pressure'],
 * });
 * for (const { title, run } of cases) it(title, run);
 */
export function transportContract(transport: TransportDescription): TransportContractCase[] {
  return [...LIFE_CYCLE_CASES, ...STREAM_CASES, ...(transport.newDatagram ? DATAGRAM_CASES : [])]
    .filter(({ needs }) => !needs || transport.capabilities?.includes(needs))
    .map(({ title, check }) => ({
      title,
      async run() {
        const fixture = new Fixture(transport);
        try {
          await check(fixture);
        } finally {
          await fixture.group.shutdownGracefully().await();
        }
      },
    }));
}
