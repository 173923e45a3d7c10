import { stringHashCode } from '../../../jdk/lang.js';
import { checkNotNull } from '../../../jdk/preconditions.js';
import { SocketAddress } from '../../../jdk/socket-address.js';

/** The path of a Unix domain socket. On Linux, one that starts with `\0` is a name with no file. */
export class DomainSocketAddress extends SocketAddress {
  readonly #path: string;

  constructor(path: string) {
    super();
    this.#path = checkNotNull(path, 'socketPath');
  }

  path(): string {
    return this.#path;
  }

  equals(other: unknown): boolean {
    return other instanceof DomainSocketAddress && other.#path === this.#path;
  }

  hashCode(): number {
    return stringHashCode(this.#path);
  }

  toString(): string {
    return this.#path;
  }
}
