export { Attribute, AttributeKey, type AttributeMap } from './attribute.js';
export {
  IllegalReferenceCountException,
  type ReferenceCounted,
  ReferenceCountUtil,
} from './reference-counted.js';
