/** The servers on `node:net` and `node:http` alone. */
import { announce, argument, BACKLOG, GREETING, HOST, MAX_FRAME, service } from './harness.mjs';

const builtin = process.getBuiltinModule;
const tcp = (onConnection) => builtin('node:net').createServer({ noDelay: true }, onConnection);

/** The replies to one read leave in one system call. */
function echoFrames(socket) {
  let rest = null;
  socket.on('data', (data) => {
    const input = rest === null ? data : Buffer.concat([rest, data]);
    let at = 0;
    socket.cork();
    while (at + 4 <= input.length) {
      const length = input.readUInt32BE(at);
      if (length > MAX_FRAME) return socket.destroy();
      if (at + 4 + length > input.length) break;
      const reply = Buffer.allocUnsafe(4 + length);
      reply.writeUInt32BE(length);
      input.copy(reply, 4, at + 4, at + 4 + length);
      socket.write(reply);
      at += 4 + length;
    }
    socket.uncork();
    rest = at < input.length ? input.subarray(at) : null;
  });
}

function hello(_request, response) {
  response.sendDate = false;
  response.writeHead(200, {
    'Content-Type': 'text/plain',
    'Content-Length': GREETING.length,
    Connection: response.shouldKeepAlive ? 'keep-alive' : 'close',
  });
  // Node joins a string to the head, which is faster than a second chunk.
  response.end('Hello, World!');
}

function relay(socket) {
  socket
    .pipe(builtin('node:net').connect({ host: HOST, port: Number(argument), noDelay: true }))
    .pipe(socket);
}

function sendFile(socket) {
  socket.on('data', () => builtin('node:fs').createReadStream(argument).pipe(socket, { end: false }));
}

const servers = {
  echo: () => tcp((socket) => socket.on('data', (data) => socket.write(data))),
  framed: () => tcp(echoFrames),
  // Connections wait while the other contenders have their turns.
  http: () => builtin('node:http').createServer({ noDelay: true, keepAliveTimeout: 0 }, hello),
  relay: () => tcp(relay),
  file: () => tcp(sendFile),
};

const server = servers[service]().listen(0, HOST, BACKLOG, () => announce(server.address().port));
