export { ExternalResourceReleasable } from './external-resource-releasable.js';
export { HashedWheelTimer } from '../../modern/util/hashed-wheel-timer.js';
export type { Timeout, Timer, TimerTask } from '../../modern/util/timer.js';
export { NetUtil } from '../../modern/util/net-util.js';
export { ExternalResourceUtil } from './external-resource-util.js';
export { ThreadNameDeterminer } from './thread-name-determiner.js';
