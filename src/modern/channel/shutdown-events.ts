import { Enum } from '../../jdk/enum.js';

/** A user event: the peer has shut its output down, and `ALLOW_HALF_CLOSURE` keeps the channel open. */
export class ChannelInputShutdownEvent extends Enum {
  static readonly INSTANCE = new ChannelInputShutdownEvent('ChannelInputShutdownEvent');
}

/** A user event: the input is shut down, and all that came before has been read. */
export class ChannelInputShutdownReadComplete extends Enum {
  static readonly INSTANCE = new ChannelInputShutdownReadComplete('ChannelInputShutdownReadComplete');
}

/** A user event: this side has shut its output down. */
export class ChannelOutputShutdownEvent extends Enum {
  static readonly INSTANCE = new ChannelOutputShutdownEvent('ChannelOutputShutdownEvent');
}
