export { Attribute, AttributeKey, type AttributeMap } from './attribute.js';
export {
  IllegalReferenceCountException,
  type ReferenceCounted,
  ReferenceCountUtil,
} from './reference-counted.js';
export { HashedWheelTimer } from './hashed-wheel-timer.js';
export type { Timeout, Timer, TimerTask } from './timer.js';
export { NetUtil } from './net-util.js';
