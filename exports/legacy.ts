export * from '../src/jdk/index.js';
export * from '../src/jdk/io/index.js';
export * from '../src/legacy/buffer/index.js';
