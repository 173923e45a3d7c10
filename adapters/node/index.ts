export { adoptStream } from './adopt-stream.js';
export { type ChannelDuplexOptions, toDuplex } from './duplex.js';
export { type MessageIterator, messagesOf, type MessagesOptions } from './messages.js';
