import type { InetAddress } from '../../src/jdk/inet-address.js';
import type { NetworkInterface } from '../../src/jdk/network-interface.js';
import { NioChannelConfig } from './nio-channel-config.js';
import type { DatagramChannelConfig } from '../../src/modern/transport/socket/datagram-channel-config.js';
import { setSocketOption } from './option-keys.js';

const KEYS = [
  'broadcast',
  'loopbackModeDisabled',
  'reuseAddress',
  'interface',
  'networkInterface',
  'timeToLive',
  'receiveBufferSize',
  'sendBufferSize',
  'trafficClass',
];

/** The 3.x settings of a UDP socket. They are read from the socket and written to it. */
export class DefaultDatagramChannelConfig extends NioChannelConfig {
  readonly #core: DatagramChannelConfig;

  /** @internal */
  constructor(core: DatagramChannelConfig) {
    super(core);
    this.#core = core;
  }

  override setOption(key: string, value: unknown): boolean {
    return setSocketOption(this.#core, KEYS, key, value) || super.setOption(key, value);
  }

  isBroadcast(): boolean {
    return this.#core.isBroadcast();
  }

  setBroadcast(broadcast: boolean): void {
    this.#core.setBroadcast(broadcast);
  }

  isLoopbackModeDisabled(): boolean {
    return this.#core.isLoopbackModeDisabled();
  }

  setLoopbackModeDisabled(loopbackModeDisabled: boolean): void {
    this.#core.setLoopbackModeDisabled(loopbackModeDisabled);
  }

  isReuseAddress(): boolean {
    return this.#core.isReuseAddress();
  }

  setReuseAddress(reuseAddress: boolean): void {
    this.#core.setReuseAddress(reuseAddress);
  }

  getInterface(): InetAddress | null {
    return this.#core.getInterface();
  }

  setInterface(address: InetAddress): void {
    this.#core.setInterface(address);
  }

  getNetworkInterface(): NetworkInterface | null {
    return this.#core.getNetworkInterface();
  }

  setNetworkInterface(networkInterface: NetworkInterface): void {
    this.#core.setNetworkInterface(networkInterface);
  }

  getTimeToLive(): number {
    return this.#core.getTimeToLive();
  }

  setTimeToLive(timeToLive: number): void {
    this.#core.setTimeToLive(timeToLive);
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

  /** @internal */
  override _optionKeys(): string[] {
    return [...super._optionKeys(), ...KEYS];
  }
}
