import { Enum } from '../enum.js';

/** The order of the bytes in a number. Networks use big-endian, which is the default everywhere. */
export class ByteOrder extends Enum {
  static readonly BIG_ENDIAN = new ByteOrder('BIG_ENDIAN');
  static readonly LITTLE_ENDIAN = new ByteOrder('LITTLE_ENDIAN');

  static nativeOrder(): ByteOrder {
    const [first] = new Uint8Array(Uint16Array.of(1).buffer);
    return first === 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
