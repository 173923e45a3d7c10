import { expect } from 'chai';
import { startChatServer } from '../../examples/chat.js';
import { connectTo, describeExample, lineReader, running } from './support.js';

async function join(server, name) {
  const socket = connectTo(server);
  const hear = lineReader(socket);
  expect(await hear()).to.equal('What is your name?');
  socket.write(`${name}\r\n`);
  expect(await hear()).to.equal(`* ${name} has joined`);
  return { socket, hear };
}

describeExample('chat', (warnings) => {
  it('tells everybody who joins, what they say, and who leaves', async () => {
    const server = running(startChatServer(0));
    const fox = await join(server, 'fox');
    const owl = await join(server, 'owl');
    owl.socket.write('grüezi\x1b\n/quit\n');
    expect([await owl.hear(), await owl.hear()]).to.eql(['<owl> grüezi', undefined]);
    expect([await fox.hear(), await fox.hear(), await fox.hear()]).to.eql([
      '* owl has joined',
      '<owl> grüezi',
      '* owl has left',
    ]);
    expect(warnings).to.be.empty;
  });

  it('drops a member whose line is too long', async () => {
    const fox = await join(running(startChatServer(0)), 'fox');
    fox.socket.write(`${'x'.repeat(2000)}\n`);
    expect(await fox.hear()).to.be.undefined;
    expect(warnings[0].message).to.contain('TooLongFrameException');
  });

  it('drops a member who has stopped reading, and goes on', async () => {
    const server = running(startChatServer(0));
    const fox = await join(server, 'fox');
    (await join(server, 'owl')).socket.pause();
    await fox.hear();
    for (let left = false; !left;) {
      fox.socket.write(`${'x'.repeat(1000)}\n`.repeat(32));
      for (let line = 0; line < 32; line++) left = (await fox.hear()) === '* owl has left' || left;
    }
    expect(fox.socket.destroyed).to.be.false;
  });
});
