import { Enum } from '../../../jdk/enum.js';
import { Inet4Address, Inet6Address, InetAddress } from '../../../jdk/inet-address.js';
import type { Class } from '../../../jdk/lang.js';
import type { Family } from '../driver.js';

export class InternetProtocolFamily extends Enum {
  static readonly IPv4 = new InternetProtocolFamily('IPv4');
  static readonly IPv6 = new InternetProtocolFamily('IPv6');

  static of(address: InetAddress): InternetProtocolFamily {
    return address instanceof Inet6Address ? InternetProtocolFamily.IPv6 : InternetProtocolFamily.IPv4;
  }

  addressType(): Class<InetAddress> {
    return this === InternetProtocolFamily.IPv4 ? Inet4Address : Inet6Address;
  }

  /** The family's number at IANA. */
  addressNumber(): number {
    return this === InternetProtocolFamily.IPv4 ? 1 : 2;
  }

  localhost(): InetAddress {
    return InetAddress.getByName(this === InternetProtocolFamily.IPv4 ? 'localhost' : '::1');
  }
}

/** As in Java, an IPv6 socket speaks IPv4 too. */
export function familyOf(family: InternetProtocolFamily | null | undefined): Family {
  return family === InternetProtocolFamily.IPv4 ? 'ipv4' : 'ip';
}
