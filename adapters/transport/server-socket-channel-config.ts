import { DefaultServerChannelConfig } from '../../src/legacy/channel/default-channel-config.js';
import type { ServerSocketChannelConfig } from '../../src/modern/transport/socket/server-socket-channel-config.js';
import { setSocketOption } from './option-keys.js';

const KEYS = ['backlog', 'reuseAddress', 'receiveBufferSize'];

/** The 3.x settings of a TCP server. */
export class DefaultServerSocketChannelConfig extends DefaultServerChannelConfig {
  readonly #core: ServerSocketChannelConfig;

  /** @internal */
  constructor(core: ServerSocketChannelConfig) {
    super();
    this.#core = core;
  }

  override setOption(key: string, value: unknown): boolean {
    return setSocketOption(this.#core, KEYS, key, value) || super.setOption(key, value);
  }

  getBacklog(): number {
    return this.#core.getBacklog();
  }

  setBacklog(backlog: number): void {
    this.#core.setBacklog(backlog);
  }

  isReuseAddress(): boolean {
    return this.#core.isReuseAddress();
  }

  setReuseAddress(reuseAddress: boolean): void {
    this.#core.setReuseAddress(reuseAddress);
  }

  getReceiveBufferSize(): number {
    return this.#core.getReceiveBufferSize();
  }

  setReceiveBufferSize(receiveBufferSize: number): void {
    this.#core.setReceiveBufferSize(receiveBufferSize);
  }

  /** @internal */
  override _optionKeys(): string[] {
    return [...super._optionKeys(), ...KEYS];
  }
}
