export type { ExternalResourceReleasable } from './external-resource-releasable.js';
export { HashedWheelTimer } from '../../modern/util/hashed-wheel-timer.js';
export type { Timeout, Timer, TimerTask } from '../../modern/util/timer.js';
