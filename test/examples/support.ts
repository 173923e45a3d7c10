import { createInterface } from 'node:readline';
import { afterTest, releaseAfterEach } from '../support/clean-ups.js';
import { loopback } from '../support/loopback.js';
import { nodeClient } from '../support/node-peers.js';
import { describeOnEachTransport } from '../support/transports.js';
import { collectWarnings } from '../support/warnings.js';

/** A suite on each transport. It is given what the example has logged during the test. */
export function describeExample(name, suite) {
  describeOnEachTransport(`the example ${name}`, function () {
    releaseAfterEach();
    suite.call(this, collectWarnings());
  });
}

/** Has an example stopped when the test is over. */
export function running(example) {
  afterTest(() => example[Symbol.asyncDispose]());
  return example;
}

export const connectTo = (server) => nodeClient(loopback(server.port));

/** A function that gives the next line of a stream, or `undefined` at its end. */
export function lineReader(input) {
  const lines = createInterface({ input })[Symbol.asyncIterator]();
  return async () => (await lines.next()).value;
}
