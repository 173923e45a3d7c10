import { Exception } from './throwable.js';

/** Java's `java.text.ParseException`. */
export class ParseException extends Exception {}
