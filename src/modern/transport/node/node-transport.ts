import type { Transport } from '../driver.js';
import { NetListener } from './net-listener.js';
import { NetStream } from './net-stream.js';
import { NodeDatagram } from './node-datagram.js';

/** The transport over `node:net` and `node:dgram`, which runs wherever Node does. */
export const nodeTransport: Transport = {
  name: 'node',
  newStream: (family) => new NetStream(family),
  newListener: (family) => new NetListener(family),
  newDatagram: (family) => new NodeDatagram(family),
};
