import { Enum } from '../../jdk/enum.js';

/**
 * What a `ChannelStateEvent` is about. Going up, the event reports a change; going down, it asks for one.
 *
 * | state | value |
 * | --- | --- |
 * | `OPEN` | `true`, or `false` for closed |
 * | `BOUND` | the local address, or `null` for unbound |
 * | `CONNECTED` | the remote address, or `null` for disconnected |
 * | `INTEREST_OPS` | the `interestOps` |
 */
export class ChannelState extends Enum {
  static readonly OPEN = new ChannelState('OPEN');
  static readonly BOUND = new ChannelState('BOUND');
  static readonly CONNECTED = new ChannelState('CONNECTED');
  static readonly INTEREST_OPS = new ChannelState('INTEREST_OPS');
}
