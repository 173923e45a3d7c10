import type { StreamDriver } from '../driver.js';

/** An outbound message whose bytes are not in a buffer, and which sends itself. */
export abstract class Transfer {
  abstract count(): number;
  abstract transferred(): number;

  /** @internal Sends some of the rest. The result is that of `StreamDriver.write`. */
  abstract _transferTo(driver: StreamDriver): number;
}
