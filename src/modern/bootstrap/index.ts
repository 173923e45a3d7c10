export { AbstractBootstrap, type BootstrapConfig, type ChannelFactory } from './abstract-bootstrap.js';
export { Bootstrap } from './bootstrap.js';
export { ServerBootstrap } from './server-bootstrap.js';
