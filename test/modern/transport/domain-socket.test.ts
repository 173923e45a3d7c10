import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import * as netty from 'netty-compat/modern';
import { describeOnEachTransport } from '../../support/transports.js';
import { failsWith, text, useFixture } from './sockets.js';

const { DomainSocketAddress } = netty;

describeOnEachTransport('the path of a domain socket', () => {
  const path = join(tmpdir(), `netty-path-${process.pid}.sock`);
  let fixture;
  useFixture((made) => (fixture = made), {
    newServer: () => new netty.NioServerDomainSocketChannel(),
    newClient: () => new netty.NioDomainSocketChannel(),
    newAddress: () => new DomainSocketAddress(path),
  });

  it('exists while its server is open, whatever a second server does', async () => {
    const server = await fixture.listen();
    const second = await fixture.register(fixture.transport.newServer());
    await failsWith(second.channel.bind(server.address), netty.BindException);
    second.channel.close();
    expect(existsSync(path)).to.equal(true);
    server.channel.close();
    const { channel } = await fixture.register(fixture.transport.newClient());
    await failsWith(channel.connect(server.address), netty.FileNotFoundException);
  });

  it('is refused if it is too long', async () => {
    const { channel } = await fixture.register(fixture.transport.newServer());
    const cause = await failsWith(
      channel.bind(new DomainSocketAddress('x'.repeat(300))),
      netty.SocketException,
    );
    expect(cause.message).to.contain('300 bytes');
  });

  it('may be an abstract name on Linux', async function () {
    if (process.platform !== 'linux') this.skip();
    const address = new DomainSocketAddress(`\0netty-${process.pid}`);
    const server = await fixture.listen(undefined, address);
    expect(server.address.equals(address)).to.equal(true);
    (await fixture.connect(address)).channel.writeAndFlush(text('hi'));
    await (await server.accept()).receives('hi');
  });
});
