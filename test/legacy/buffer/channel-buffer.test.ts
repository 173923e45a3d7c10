import { expect } from 'chai';
import {
  AbstractChannelBufferFactory,
  BigEndianHeapChannelBuffer,
  ByteBufferBackedChannelBuffer,
  ByteOrder,
  ChannelBuffer,
  ChannelBufferIndexFinder,
  ChannelBufferInputStream,
  ChannelBufferOutputStream,
  ChannelBuffers,
  CompositeChannelBuffer,
  DirectChannelBufferFactory,
  DuplicatedChannelBuffer,
  DynamicChannelBuffer,
  EOFException,
  HeapChannelBufferFactory,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  LittleEndianHeapChannelBuffer,
  NoSuchElementException,
  ReadOnlyBufferException,
  ReadOnlyChannelBuffer,
  SlicedChannelBuffer,
  TruncatedChannelBuffer,
  UTFDataFormatException,
  WrappedChannelBuffer,
} from 'netty-compat/legacy';

const { copiedBuffer, dynamicBuffer, hexDump, wrappedBuffer } = ChannelBuffers;
const { BIG_ENDIAN, LITTLE_ENDIAN } = ByteOrder;
const text = (string) => copiedBuffer(string, 'UTF-8');

describe('ChannelBuffer', () => {
  it("can be constructed as each of Netty's classes", () => {
    const bytes = Uint8Array.of(1, 2, 3, 4);
    const heap = new BigEndianHeapChannelBuffer(bytes);
    const buffers = [
      heap,
      new LittleEndianHeapChannelBuffer(bytes),
      new ByteBufferBackedChannelBuffer(bytes),
      new SlicedChannelBuffer(heap, 1, 2),
      new TruncatedChannelBuffer(heap, 2),
      new DuplicatedChannelBuffer(heap),
      new ReadOnlyChannelBuffer(heap),
      new CompositeChannelBuffer(BIG_ENDIAN, [heap.slice(3, 1), heap], false),
      new DynamicChannelBuffer(LITTLE_ENDIAN, 0).writeBytes(bytes),
    ];
    expect(buffers.map((buffer) => buffer.getShort(0))).to.eql([
      0x102, 0x201, 0x102, 0x203, 0x102, 0x102, 0x102, 0x401, 0x201,
    ]);
    expect(buffers.every((buffer) => buffer instanceof ChannelBuffer)).to.be.true;
    expect(
      buffers.filter((buffer) => buffer instanceof WrappedChannelBuffer).map((view) => view.unwrap()),
    ).to.eql(Array(4).fill(heap));
    expect(() => new SlicedChannelBuffer(heap, 3, 2)).to.throw(IndexOutOfBoundsException);
    expect(() => wrappedBuffer(heap, buffers[1])).to.throw(IllegalArgumentException, 'LITTLE_ENDIAN');
  });

  it('gives back the Buffer that it wraps as its array', () => {
    const bytes = Buffer.from('abc');
    const slice = wrappedBuffer(bytes, 1, 2);
    expect(slice.array()).to.equal(bytes);
    expect(slice.arrayOffset()).to.equal(1);
  });

  it('says which kind grows when it is full', () => {
    expect(() => ChannelBuffers.buffer(2).writeInt(1)).to.throw(
      IndexOutOfBoundsException,
      /4 bytes.*capacity is 2.*dynamicBuffer/,
    );
  });

  it('appends itself to itself while it grows', () => {
    const buffer = dynamicBuffer(3).writeBytes(text('abc'));
    expect(buffer.writeBytes(buffer, 0, 3).toString('UTF-8')).to.equal('abcabc');
  });

  it('leaves the arrays of a composite alone when it discards', () => {
    const arrays = [Buffer.from('ab'), Buffer.from('cd')];
    expect(wrappedBuffer(arrays).skipBytes(1).discardReadBytes().toString('UTF-8')).to.equal('bcd');
    expect(arrays.join()).to.equal('ab,cd');
  });

  it('stays read-only in slices and composites, but not in copies', () => {
    const view = ChannelBuffers.unmodifiableBuffer(text('abc'));
    expect(() => view.slice(1, 1).setByte(0, 0)).to.throw(ReadOnlyBufferException);
    expect(() => wrappedBuffer(view, text('d')).setByte(0, 0)).to.throw(ReadOnlyBufferException);
    expect(view.copy().setByte(0, 'x').toString('UTF-8')).to.equal('xbc');
  });

  it("has Netty 3.2's overloads with finders, which may be functions", () => {
    const { LINEAR_WHITESPACE, NOT_LINEAR_WHITESPACE, NUL } = ChannelBufferIndexFinder;
    const buffer = text('GET  /a b\0c');
    expect(buffer.readBytes(LINEAR_WHITESPACE).toString('US-ASCII')).to.equal('GET');
    expect(buffer.skipBytes(NOT_LINEAR_WHITESPACE)).to.equal(2);
    expect([buffer.toString('UTF-8', NUL), buffer.toString(0, 3, 'UTF-8', NUL)]).to.eql(['/a b', 'GET']);
    expect(buffer.readSlice((b, i) => b.getByte(i) === 0x62).toString('UTF-8')).to.equal('/a ');
    expect(() => buffer.readBytes(LINEAR_WHITESPACE)).to.throw(NoSuchElementException);
  });
});

describe('ChannelBufferFactory', () => {
  it('makes buffers in its default order, or in the one that is asked for', () => {
    for (const type of [HeapChannelBufferFactory, DirectChannelBufferFactory]) {
      const factory = type.getInstance(LITTLE_ENDIAN);
      const bytes = Uint8Array.of(1, 2, 3);
      expect(hexDump(factory.getBuffer(2).writeShort(1))).to.equal('0100');
      expect([
        factory.getBuffer(bytes, 1, 2).readShort(),
        factory.getBuffer(BIG_ENDIAN, bytes, 1, 2).readShort(),
      ]).to.eql([0x302, 0x203]);
      expect(factory.getBuffer(bytes).factory()).to.equal(factory);
      expect(dynamicBuffer(factory).order()).to.equal(LITTLE_ENDIAN);
      expect(dynamicBuffer(8, factory).isDirect()).to.equal(type === DirectChannelBufferFactory);
      expect(() => factory.getBuffer(-1)).to.throw(IllegalArgumentException, '-1');
    }
  });

  it('can be extended', () => {
    class DynamicFactory extends AbstractChannelBufferFactory {
      allocate(order, capacity) {
        return dynamicBuffer(order, capacity);
      }
    }
    expect(dynamicBuffer(new DynamicFactory()).writeInt(1).readBytes(2)).to.be.instanceOf(
      DynamicChannelBuffer,
    );
  });
});

describe('the streams of a ChannelBuffer', () => {
  it("carry any string in Java's modified UTF-8", () => {
    const out = new ChannelBufferOutputStream(dynamicBuffer());
    out.writeUTF('a\0é😀');
    out.flush();
    out.close();
    expect(hexDump(out.buffer())).to.equal('000b61c080c3a9eda0bdedb880');
    expect(new ChannelBufferInputStream(out.buffer()).readUTF()).to.equal('a\0é😀');
  });

  it('refuse a string that is too long or malformed', () => {
    const out = new ChannelBufferOutputStream(dynamicBuffer());
    expect(() => out.writeUTF('é'.repeat(32768))).to.throw(UTFDataFormatException, '65535');
    expect(out.writtenBytes()).to.equal(0);
    expect(() => new ChannelBufferInputStream(hexDump('0002c341')).readUTF()).to.throw(
      UTFDataFormatException,
    );
  });

  it('end at the length that they are given', () => {
    const input = new ChannelBufferInputStream(text('a\r\nbcdef'), 5);
    expect(() => input.readLong()).to.throw(EOFException, '8 bytes are needed and 5 are left');
    expect([input.readLine(), input.readLine(), input.readLine(), input.read()]).to.eql(['a', 'bc', '', -1]);
  });
});
