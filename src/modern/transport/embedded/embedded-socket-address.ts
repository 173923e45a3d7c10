import { SocketAddress } from '../../../jdk/socket-address.js';

export class EmbeddedSocketAddress extends SocketAddress {
  equals(other: unknown): boolean {
    return other instanceof EmbeddedSocketAddress;
  }

  hashCode(): number {
    return 0;
  }

  toString(): string {
    return 'embedded';
  }
}
