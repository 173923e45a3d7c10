/** Peers made of `node:tls`, and the record of what one end has seen. */
import { EventEmitter, once } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import { afterTest } from './clean-ups.js';
import { ca } from './tls.js';
import { deferred } from './waiting.js';

/** What one end of a connection has seen. */
export class Log extends EventEmitter {
  text = '';
  errors = [];
  closed = false;
  textAtClose = null;
  writabilities = [];

  received(text) {
    this.text += text;
    this.emit('text', text);
    this.emit('change');
  }

  failed(error) {
    this.errors.push(error);
    this.emit('change');
  }

  ended() {
    this.closed = true;
    this.textAtClose ??= this.text;
    this.emit('change');
  }

  writabilityIs(writable) {
    if (writable !== (this.writabilities.at(-1) ?? true)) this.writabilities.push(writable);
    this.emit('change');
  }

  async until(condition) {
    while (!condition()) await once(this, 'change');
  }

  async read(length) {
    await this.until(() => this.text.length >= length || this.closed);
    return this.text;
  }

  async readToEnd() {
    await this.until(() => this.closed);
    return this.text;
  }
}

/** Follows a Node socket. */
export function watch(socket) {
  const log = Object.assign(new Log(), { socket });
  socket.on('data', (bytes) => log.received(bytes.toString('latin1')));
  socket.on('error', (error) => log.failed(error));
  socket.on('close', () => log.ended());
  afterTest(() => socket.destroy());
  return log;
}

export const nodeClient = (port, options = {}) =>
  watch(tls.connect({ host: '127.0.0.1', port, servername: 'localhost', ca, ...options }));

export const plainClient = (port) => watch(net.connect(port, '127.0.0.1'));

/** `accepted` is the first connection. Without options, the server speaks plain text. */
export async function nodeServer(options, onAccept = (_log) => {}) {
  const accepted = deferred();
  const accept = (socket) => {
    const log = watch(socket);
    onAccept(log);
    accepted.resolve(log);
  };
  const server = options ? tls.createServer(options, accept) : net.createServer(accept);
  server.on('connection', (socket) => afterTest(() => socket.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => void server.close());
  return { port: server.address().port, accepted, server };
}

export const echo = (end) =>
  end.on('text', (text) => (end.socket ? end.socket.write(text, 'latin1') : end.write(text)));
