import type { Class } from '../../../jdk/lang.js';
import type { ByteBuf } from '../../buffer/byte-buf.js';

/** What follows from `content` and `replace` for a message whose copies are of the type `T`. */
export abstract class ContentHolder<T> {
  abstract content(): ByteBuf;
  abstract replace(content: ByteBuf): T;

  copy(): T {
    return this.replace(this.content().copy());
  }

  duplicate(): T {
    return this.replace(this.content().duplicate());
  }

  retainedDuplicate(): T {
    return this.replace(this.content().retainedDuplicate());
  }

  refCnt(): number {
    return this.content().refCnt();
  }

  retain(increment?: number): this {
    this.content().retain(increment);
    return this;
  }

  touch(hint?: unknown): this {
    this.content().touch(hint);
    return this;
  }

  release(decrement?: number): boolean {
    return this.content().release(decrement);
  }
}

/** Gives these methods to a class that has another parent. An interface of the same name declares them. */
export function holdContent(type: Class<ContentHolder<unknown>>): void {
  for (const [name, method] of Object.entries(Object.getOwnPropertyDescriptors(ContentHolder.prototype))) {
    if (name !== 'constructor') Object.defineProperty(type.prototype, name, method);
  }
}
