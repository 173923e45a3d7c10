/** The socket transports that this platform has. */
export const transports = process.platform === 'linux' ? ['epoll', 'node'] : ['node'];

/** Declares a suite once for each socket transport, and makes the `Nio*` classes use it meanwhile. */
export function describeOnEachTransport(title, suite) {
  for (const transport of transports) {
    describe(`${title} (${transport})`, function () {
      const forced = process.env.NETTY_COMPAT_TRANSPORT;
      before(() => (process.env.NETTY_COMPAT_TRANSPORT = transport));
      after(() => (process.env.NETTY_COMPAT_TRANSPORT = forced ?? ''));
      suite.call(this, transport);
    });
  }
}
