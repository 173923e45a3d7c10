export * from '../src/jdk/index.js';
export * from '../src/jdk/io/index.js';
export * from '../src/modern/buffer/index.js';
