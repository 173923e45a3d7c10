import { IllegalArgumentException, IOException } from '../exceptions.js';

export class IllegalCharsetNameException extends IllegalArgumentException {}

export class UnsupportedCharsetException extends IllegalArgumentException {
  getCharsetName(): string {
    return this.message;
  }
}

export class UTFDataFormatException extends IOException {}
