import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as netty from 'netty-compat/modern';
import { transportContract } from '../../../testing/transport-contract.js';
import { describeOnEachTransport } from '../../support/transports.js';

const capabilities = ['back-pressure', 'bytes-only', 'half-close', 'immediate-writes'];
let paths = 0;

function keepsContract(description) {
  for (const { title, run } of transportContract({ capabilities, ...description })) it(title, run);
}

for (const host of ['127.0.0.1', '::1']) {
  describeOnEachTransport(`TCP and UDP on ${host}`, () => {
    before(function () {
      if (!netty.NetworkInterface.getByInetAddress(netty.InetAddress.getByName(host))) this.skip();
    });

    keepsContract({
      newServer: () => new netty.NioServerSocketChannel(),
      newClient: () => new netty.NioSocketChannel(),
      newDatagram: () => new netty.NioDatagramChannel(),
      newAddress: () => new netty.InetSocketAddress(host, 0),
    });
  });
}

describeOnEachTransport('domain sockets', () => {
  keepsContract({
    newServer: () => new netty.NioServerDomainSocketChannel(),
    newClient: () => new netty.NioDomainSocketChannel(),
    newAddress: () => new netty.DomainSocketAddress(join(tmpdir(), `netty-${process.pid}-${paths++}.sock`)),
  });
});
