export * from '../adapters/buffer/index.js';
