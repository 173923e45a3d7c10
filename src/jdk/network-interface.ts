import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import { InetAddress } from './inet-address.js';
import { stringHashCode } from './lang.js';
import { lazyModule } from './lazy-module.js';

const fs = lazyModule<typeof Fs>('node:fs');
const os = lazyModule<typeof Os>('node:os');

/**
 * A network interface, as it was when it was looked up. Only those that are up and have an address are found.
 *
 * @example
 * channel.joinGroup(group, NetworkInterface.getByName('eth0'));
 */
export class NetworkInterface {
  readonly #name: string;
  readonly #entries: readonly Os.NetworkInterfaceInfo[];

  private constructor(name: string, entries: readonly Os.NetworkInterfaceInfo[]) {
    this.#name = name;
    this.#entries = entries;
  }

  static getNetworkInterfaces(): NetworkInterface[] {
    return Object.entries(os().networkInterfaces()).map(
      ([name, entries]) => new NetworkInterface(name, entries ?? []),
    );
  }

  static getByName(name: string): NetworkInterface | null {
    return NetworkInterface.getNetworkInterfaces().find((each) => each.#name === name) ?? null;
  }

  static getByInetAddress(address: InetAddress): NetworkInterface | null {
    const owns = (each: NetworkInterface) => each.getInetAddresses().some((own) => own.equals(address));
    return NetworkInterface.getNetworkInterfaces().find(owns) ?? null;
  }

  getName(): string {
    return this.#name;
  }

  getDisplayName(): string {
    return this.#name;
  }

  /** The system's number for this interface, or -1 if it is unknown. */
  getIndex(): number {
    const scope = this.#entries.find(({ scopeid }) => scopeid)?.scopeid;
    const file = `/sys/class/net/${this.#name}/ifindex`;
    return scope ?? (fs().existsSync(file) ? Number(fs().readFileSync(file, 'latin1')) : -1);
  }

  getInetAddresses(): InetAddress[] {
    return this.#entries.map(({ address, scopeid }) =>
      InetAddress.getByName(scopeid ? `${address}%${this.#name}` : address),
    );
  }

  getHardwareAddress(): Buffer | null {
    const bytes = Buffer.from(this.#entries[0]?.mac.replaceAll(':', '') ?? '', 'hex');
    return bytes.some((byte) => byte !== 0) ? bytes : null;
  }

  isLoopback(): boolean {
    return this.#entries.some(({ internal }) => internal);
  }

  /** Whether the interface is up now. */
  isUp(): boolean {
    return NetworkInterface.getByName(this.#name) !== null;
  }

  equals(other: unknown): boolean {
    return other instanceof NetworkInterface && other.#name === this.#name;
  }

  hashCode(): number {
    return stringHashCode(this.#name);
  }

  toString(): string {
    return `name:${this.#name} (${this.#name})`;
  }
}
