import { NioChannelConfig } from './nio-channel-config.js';
import type { SocketChannelConfig } from '../../src/modern/transport/socket/socket-channel-config.js';
import { setSocketOption } from './option-keys.js';

const KEYS = [
  'tcpNoDelay',
  'keepAlive',
  'reuseAddress',
  'soLinger',
  'receiveBufferSize',
  'sendBufferSize',
  'trafficClass',
];

/** The 3.x settings of a TCP connection. They are read from the socket and written to it. */
export class DefaultSocketChannelConfig extends NioChannelConfig {
  readonly #core: SocketChannelConfig;

  /** @internal */
  constructor(core: SocketChannelConfig) {
    super(core);
    this.#core = core;
  }

  override setOption(key: string, value: unknown): boolean {
    return setSocketOption(this.#core, KEYS, key, value) || super.setOption(key, value);
  }

  isTcpNoDelay(): boolean {
    return this.#core.isTcpNoDelay();
  }

  setTcpNoDelay(tcpNoDelay: boolean): void {
    this.#core.setTcpNoDelay(tcpNoDelay);
  }

  isKeepAlive(): boolean {
    return this.#core.isKeepAlive();
  }

  setKeepAlive(keepAlive: boolean): void {
    this.#core.setKeepAlive(keepAlive);
  }

  isReuseAddress(): boolean {
    return this.#core.isReuseAddress();
  }

  setReuseAddress(reuseAddress: boolean): void {
    this.#core.setReuseAddress(reuseAddress);
  }

  getSoLinger(): number {
    return this.#core.getSoLinger();
  }

  setSoLinger(soLinger: number): void {
    this.#core.setSoLinger(soLinger);
  }

  getReceiveBufferSize(): number {
    return this.#core.getReceiveBufferSize();
  }

  setReceiveBufferSize(receiveBufferSize: number): void {
    this.#core.setReceiveBufferSize(receiveBufferSize);
  }

  getSendBufferSize(): number {
    return this.#core.getSendBufferSize();
  }

  setSendBufferSize(sendBufferSize: number): void {
    this.#core.setSendBufferSize(sendBufferSize);
  }

  getTrafficClass(): number {
    return this.#core.getTrafficClass();
  }

  setTrafficClass(trafficClass: number): void {
    this.#core.setTrafficClass(trafficClass);
  }

  /** A hint that the JDK's sockets ignore, and so do these. */
  setPerformancePreferences(_connectionTime: number, _latency: number, _bandwidth: number): void {}

  /** @internal */
  override _optionKeys(): string[] {
    return [...super._optionKeys(), ...KEYS];
  }
}
