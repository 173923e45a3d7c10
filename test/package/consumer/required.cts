import legacy = require('netty-compat/legacy');

export const buffer: legacy.ChannelBuffer = legacy.ChannelBuffers.dynamicBuffer();
