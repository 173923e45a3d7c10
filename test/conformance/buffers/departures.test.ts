import { expect } from 'chai';
import {
  ByteOrder,
  ChannelBufferInputStream,
  ChannelBuffers,
  Charset,
  IllegalArgumentException,
  IndexOutOfBoundsException,
} from 'netty-compat/legacy';
import { ByteBufUtil, Unpooled } from 'netty-compat/modern';

const { hexDump } = ChannelBuffers;

describe('where buffers depart from Netty', () => {
  it('departure atomic-buffer-calls: a number that does not fit is not written in part', () => {
    const buffer = hexDump('01020304');
    expect(() => buffer.setInt(2, -1)).to.throw(IndexOutOfBoundsException);
    expect(hexDump(buffer)).to.equal('01020304');
  });

  it('departure buffer-exception-types: a bad range is an IndexOutOfBoundsException on every kind of buffer', () => {
    expect(() => ChannelBuffers.directBuffer(4).slice(5, 1)).to.throw(IndexOutOfBoundsException);
    expect(() => hexDump('01').readBytes(-1)).to.throw(IndexOutOfBoundsException);
    expect(() => Unpooled.compositeBuffer().component(0)).to.throw(IndexOutOfBoundsException);
  });

  it('departure ordered-indexes: no call puts the indexes out of order', () => {
    const buffer = ChannelBuffers.buffer(8).writeInt(1).skipBytes(1);
    expect(() => buffer.readSlice(4)).to.throw(IndexOutOfBoundsException);
    expect(() => buffer.resetWriterIndex()).to.throw(IndexOutOfBoundsException);
    expect(() => buffer.skipBytes(-2)).to.throw(IndexOutOfBoundsException);

    const composite = Unpooled.compositeBuffer().addComponents(
      true,
      Unpooled.copyInt(1),
      Unpooled.copyInt(2),
    );
    expect(composite.removeComponent(1).writerIndex()).to.equal(4);
  });

  it('departure checked-arguments: negative lengths and bad hex digits are refused', () => {
    const composite = ChannelBuffers.wrappedBuffer(hexDump('01'), hexDump('02'));
    expect(() => composite.readBytes(new Uint8Array(2), 0, -2)).to.throw(IndexOutOfBoundsException);
    expect(() => hexDump('0g')).to.throw(IllegalArgumentException, '"g" at index 1');
  });

  it('departure empty-transfers: a transfer of no bytes is checked alike on every kind of buffer', () => {
    const composite = ChannelBuffers.wrappedBuffer(hexDump('01'), hexDump('02'));
    expect(composite.writeBytes(new Uint8Array(0)).writerIndex()).to.equal(2);
    expect(() => composite.slice(3, 0)).to.throw(IndexOutOfBoundsException);
  });

  it('departure exact-copies: a copy is one array of exactly its bytes', () => {
    expect(ChannelBuffers.copiedBuffer('abc', 'UTF-8').array().toString()).to.equal('abc');
    expect(ChannelBuffers.copiedBuffer(hexDump('61'), hexDump('62')).array().toString()).to.equal('ab');
    expect(Unpooled.copiedBuffer('abc', 'UTF-16BE').capacity()).to.equal(6);
  });

  it('departure text-that-fits: UTF-8 text needs only the room that it takes', () => {
    expect(ByteBufUtil.writeUtf8(Unpooled.buffer(3, 3), 'abc')).to.equal(3);
  });

  it('departure byte-buffers-are-arrays: a Uint8Array is filled whole, or not at all', () => {
    expect(() => hexDump('0102').getBytes(0, Buffer.alloc(3))).to.throw(IndexOutOfBoundsException);
  });

  it('departure short-stream-reads: the bytes that a stream does not give stay as they are', () => {
    const buffer = ChannelBuffers.directBuffer(4).writeInt(-1);
    expect(buffer.setBytes(0, new ChannelBufferInputStream(hexDump('01')), 4)).to.equal(1);
    expect(hexDump(buffer)).to.equal('01ffffff');
  });

  it('departure blank-lines: readLine gives an empty string for a line that is only CR LF', () => {
    const input = new ChannelBufferInputStream(hexDump('0d0a61'));
    expect([input.readLine(), input.readLine()]).to.eql(['', 'a']);
  });

  it('departure released-buffers: a released buffer keeps its capacity, and a composite its released component', () => {
    const component = Unpooled.copyInt(7);
    const composite = Unpooled.compositeBuffer().addComponent(true, component);
    component.release();
    expect(component.capacity()).to.equal(4);
    expect(composite.readInt()).to.equal(7);
  });

  it('departure flat-views: unwrap() gives the buffer that holds the count', () => {
    const root = Unpooled.copyLong(1);
    expect(root.asReadOnly().slice(1, 4).order(ByteOrder.LITTLE_ENDIAN).unwrap()).to.equal(root);
  });

  it('departure little-endian-views: text is written to one as to any buffer, and components are big-endian', () => {
    const view = Unpooled.buffer().order(ByteOrder.LITTLE_ENDIAN);
    expect(ByteBufUtil.writeAscii(view, '😀')).to.equal(2);
    expect(Unpooled.compositeBuffer().addComponent(view).internalComponent(0).order()).to.equal(
      ByteOrder.BIG_ENDIAN,
    );
  });

  it('departure read-only-joins: a read-only join shows the readable bytes and says that it is read-only', () => {
    const join = Unpooled.wrappedUnmodifiableBuffer(
      Unpooled.copyShort(0x0102).skipBytes(1),
      Unpooled.copyShort(0x0304),
    );
    expect(ByteBufUtil.hexDump(join)).to.equal('020304');
    expect(join.isReadOnly()).to.be.true;
  });

  it('departure ordinary-empty-buffer: EMPTY_BUFFER answers as any buffer without capacity does', () => {
    expect(Unpooled.EMPTY_BUFFER.isReadable(0)).to.be.true;
    expect(Unpooled.EMPTY_BUFFER.toString()).to.equal('ByteBuf(ridx: 0, widx: 0, cap: 0/0)');
  });

  it("departure charset-tables: Big5 has the kana of iconv-lite's table, not the JDK's", () => {
    expect(Charset.forName('Big5').encode('あ').toString('hex')).to.equal('c6e8');
  });
});
