import { ClosedChannelException } from '../../jdk/exceptions.js';
import { AbstractChannel } from '../channel/abstract-channel.js';
import { type ChannelConfig, DefaultChannelConfig } from '../channel/channel-config.js';

const refuse = (): never => {
  throw new ClosedChannelException();
};

/** Stands in for a channel that could not be made, because a failed future needs one. It is closed. */
export class FailedChannel extends AbstractChannel {
  readonly #config = new DefaultChannelConfig(this);

  constructor() {
    super(null);
    this.unsafe().closeForcibly();
  }

  config = (): ChannelConfig => this.#config;
  isOpen = (): boolean => false;
  isActive = (): boolean => false;
  protected localAddress0 = (): null => null;
  protected remoteAddress0 = (): null => null;
  protected doBind = refuse;
  protected doConnect = refuse;
  protected doBeginRead = refuse;
  protected doWrite = refuse;
  protected doClose = (): void => {};
}
