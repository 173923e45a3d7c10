export { Bootstrap } from './bootstrap.js';
export { ClientBootstrap } from './client-bootstrap.js';
export { ConnectionlessBootstrap } from './connectionless-bootstrap.js';
export { ServerBootstrap } from './server-bootstrap.js';
