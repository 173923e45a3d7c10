import { createHash } from 'node:crypto';
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { bytesOf, MODERN, show } from './codecs.js';

export const OPCODES = { Continuation: 0, Text: 1, Binary: 2, Close: 8, Ping: 9, Pong: 10 };

/** A frame's bytes as ISO-8859-1 text, made without the code under test. `key` is four characters. */
export function wire(kind, data = '', { final = true, rsv = 0, key = '' } = {}) {
  const payload = bytesOf(data).map((byte, i) => (key ? byte ^ key.charCodeAt(i % 4) : byte));
  const { length } = payload;
  const size = length < 126 ? 0 : length < 65536 ? 2 : 8;
  const head = Buffer.alloc(2 + size);
  head[0] = (final ? 0x80 : 0) | (rsv << 4) | (OPCODES[kind] ?? kind);
  head[1] = (key ? 0x80 : 0) | (size === 0 ? length : size === 2 ? 126 : 127);
  if (size === 2) head.writeUInt16BE(length, 2);
  if (size === 8) head.writeBigUInt64BE(BigInt(length), 2);
  return head.toString('latin1') + key + payload.toString('latin1');
}

/** A frame as a client sends it. */
export const masked = (kind, data = '', options = {}) =>
  wire(kind, data, { key: '\x37\xfa\x21\x3d', ...options });

export const closeBody = (code, reason = '') => String.fromCharCode(code >> 8, code & 0xff) + reason;

export const utf8 = (text) => Buffer.from(text).toString('latin1');

export const isFrame = (message) =>
  message instanceof legacy.WebSocketFrame || message instanceof modern.WebSocketFrame;

export const dataOf = (frame) => frame.getBinaryData?.() ?? frame.content();

/** `Text:hello` for a frame, with `…` if more fragments follow. Any other message stays as it is. */
export function summary(message) {
  if (!isFrame(message)) return message;
  const kind = message.constructor.name.replace('WebSocketFrame', '');
  return `${kind}:${show(dataOf(message))}${message.isFinalFragment() ? '' : '…'}`;
}

/** The messages and exceptions that came out of a rig. */
export const seen = (rig) => rig.events.map(summary);

/** As `api.rig`, but a 3.x one acts as a socket's pipeline: it notes a close, and makes an event of what is thrown. */
export function rigOf(api, ...handlers) {
  if (api === MODERN) return api.rig(...handlers);
  const first = {
    handleUpstream(ctx, e) {
      try {
        ctx.sendUpstream(e);
      } catch (thrown) {
        legacy.Channels.fireExceptionCaught(ctx, thrown.getCause());
      }
    },
    handleDownstream(ctx, e) {
      if (e.getState?.() === legacy.ChannelState.OPEN) rig.closed = true;
      ctx.sendDownstream(e);
    },
  };
  const rig = api.rig(first, ...handlers);
  return rig;
}

export const isOpen = (rig) => rig.channel?.isOpen() ?? !rig.closed;

export const namesOf = (pipeline) => pipeline.names?.() ?? pipeline.getNames();

function head(firstLine, headers) {
  const lines = Object.entries(headers).flatMap(([name, value]) =>
    value === null ? [] : `${name}: ${value}\r\n`,
  );
  return `${firstLine}\r\n${lines.join('')}\r\n`;
}

/** The request of RFC 6455, section 1.3. A header that is `null` is left out. */
export const upgradeRequest = (headers = {}, line = 'GET /ws HTTP/1.1') =>
  head(line, {
    Host: 'server.test',
    Upgrade: 'websocket',
    Connection: 'Upgrade',
    'Sec-WebSocket-Key': 'dGhlIHNhbXBsZSBub25jZQ==',
    'Sec-WebSocket-Version': 13,
    ...headers,
  });

/** A server's answer to the text of a request. */
export function upgradeResponse(request, headers = {}, line = 'HTTP/1.1 101 Switching Protocols') {
  const [, key] = /sec-websocket-key: (\S+)/i.exec(request);
  const accept = createHash('sha1').update(`${key}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`).digest('base64');
  return head(line, {
    Upgrade: 'websocket',
    Connection: 'Upgrade',
    'Sec-WebSocket-Accept': accept,
    ...headers,
  });
}
