import { DefaultServerChannelConfig } from '../../src/legacy/channel/default-channel-config.js';
import { toInt } from '../../src/legacy/channel/option-values.js';
import type { ServerSocketChannelConfig } from '../../src/modern/transport/socket/server-socket-channel-config.js';
import { setSocketOption } from './option-keys.js';

const KEYS = ['reuseAddress', 'receiveBufferSize'];

/** The 3.x settings of a TCP server. */
export class DefaultServerSocketChannelConfig extends DefaultServerChannelConfig {
  readonly #core: ServerSocketChannelConfig;
  #backlog = 0;

  /** @internal */
  constructor(core: ServerSocketChannelConfig) {
    super();
    this.#core = core;
  }

  override setOption(key: string, value: unknown): boolean {
    if (key !== 'backlog')
      return setSocketOption(this.#core, KEYS, key, value) || super.setOption(key, value);
    this.setBacklog(toInt(value, key));
    return true;
  }

  /** 0, the default, leaves the length of the queue to the transport. */
  getBacklog(): number {
    return this.#backlog;
  }

  setBacklog(backlog: number): void {
    this.#core.setBacklog(backlog);
    this.#backlog = backlog;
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

  /** A hint that the JDK's sockets ignore, and so do these. */
  setPerformancePreferences(_connectionTime: number, _latency: number, _bandwidth: number): void {}

  /** @internal */
  override _optionKeys(): string[] {
    return [...super._optionKeys(), 'backlog', ...KEYS];
  }
}
