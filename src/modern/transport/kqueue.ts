/**
 * Netty's names for macOS and BSD. The channels run on the node transport, whose libuv uses kqueue there,
 * so they also work where `KQueue.isAvailable()` is false.
 */
import { UnsupportedOperationException } from '../../jdk/exceptions.js';
import type { Throwable } from '../../jdk/throwable.js';
import { DefaultEventLoopGroup } from '../channel/event-loop.js';
import { nodeTransport } from './node/node-transport.js';
import { DatagramChannel } from './socket/datagram-channel.js';
import { DomainSocketChannel, ServerDomainSocketChannel } from './socket/domain-socket-channel.js';
import { familyOf, type InternetProtocolFamily } from './socket/internet-protocol-family.js';
import { ServerSocketChannel, SocketChannel } from './socket/socket-channel.js';
import type { Connection } from './socket/stream-channel.js';

export const KQueue = Object.freeze({
  isAvailable(): boolean {
    return ['darwin', 'freebsd', 'netbsd', 'openbsd'].includes(process.platform);
  },

  unavailabilityCause(): Throwable | null {
    return KQueue.isAvailable()
      ? null
      : new UnsupportedOperationException(`${process.platform} has no kqueue`);
  },

  ensureAvailability(): void {
    const cause = KQueue.unavailabilityCause();
    if (cause) throw cause;
  },
});

export class KQueueEventLoopGroup extends DefaultEventLoopGroup {}

export class KQueueSocketChannel extends SocketChannel {
  constructor();
  /** @internal For a server channel. */
  constructor(accepted: Connection);
  constructor(accepted?: Connection) {
    super(accepted ?? nodeTransport);
  }
}

export class KQueueServerSocketChannel extends ServerSocketChannel {
  constructor() {
    super(nodeTransport);
  }

  /** @internal */
  protected _newChild(accepted: Connection): KQueueSocketChannel {
    return new KQueueSocketChannel(accepted);
  }
}

export class KQueueDatagramChannel extends DatagramChannel {
  constructor(family?: InternetProtocolFamily | null) {
    super(nodeTransport.newDatagram(familyOf(family)));
  }
}

export class KQueueDomainSocketChannel extends DomainSocketChannel {
  constructor();
  /** @internal For a server channel. */
  constructor(accepted: Connection);
  constructor(accepted?: Connection) {
    super(accepted ?? nodeTransport);
  }
}

export class KQueueServerDomainSocketChannel extends ServerDomainSocketChannel {
  constructor() {
    super(nodeTransport);
  }

  /** @internal */
  protected _newChild(accepted: Connection): KQueueDomainSocketChannel {
    return new KQueueDomainSocketChannel(accepted);
  }
}
