export { asByteBuf, asChannelBuffer } from './linked.js';
