/// <reference types="node" preserve="true" />
export { ManualClock } from '../src/modern/concurrent/manual-clock.js';
export * from '../testing/index.js';
