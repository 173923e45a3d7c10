import { UnsupportedOperationException } from '../../jdk/exceptions.js';
import { simpleName } from '../../jdk/lang.js';
import { AbstractChannel } from './abstract-channel.js';

/** A channel that accepts others. Its `channelRead` events carry the new channels. */
export abstract class ServerChannel extends AbstractChannel {
  constructor() {
    super(null);
  }

  protected remoteAddress0(): null {
    return null;
  }

  protected doConnect(): never {
    throw new UnsupportedOperationException(`${simpleName(this)} accepts connections, and cannot connect`);
  }

  protected doWrite(): never {
    return this.filterOutboundMessage();
  }

  protected override filterOutboundMessage(): never {
    throw new UnsupportedOperationException(`${simpleName(this)} accepts connections, and cannot write`);
  }
}
