import {
  CharsetUtil,
  DelimiterBasedFrameDecoder,
  FixedLengthFrameDecoder,
  FrameDecoder,
  IllegalStateException,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  LineBasedFrameDecoder,
  StringDecoder,
  StringEncoder,
} from 'netty-compat/legacy';
import { raise } from '../support/values.js';
import { bytes, on, textOf } from './handlers.js';

/** The twin of legacy/DecoderScenarios.java. */
export function decoderScenarios(suite) {
  suite.add('decoder-lines', async (t) => {
    const server = await t.serve(
      new LineBasedFrameDecoder(16),
      new StringDecoder(CharsetUtil.UTF_8),
      t.recorder('child'),
    );
    const client = await t.connect(server);
    await t.send(client, 'one\r', '\ntwo\n\nthr', 'ee\nunfinished');
    await t.settle(client.close());
  });

  suite.add('decoder-delimiters', async (t) => {
    const framer = new DelimiterBasedFrameDecoder(16, false, bytes('||'), bytes(';'));
    await t.send(await t.connect(await t.serve(framer, t.recorder('child'))), 'a|', '|b;c|d', ';');
  });

  suite.add('decoder-length-field', async (t) => {
    const server = await t.serve(new LengthFieldBasedFrameDecoder(64, 0, 2, 0, 2), t.recorder('child'));
    const client = await t.connect(
      server,
      t.recorder('client'),
      new LengthFieldPrepender(2),
      new StringEncoder(CharsetUtil.UTF_8),
    );
    t.log(await t.settle(client.write('framed')));
    t.log(await t.settle(client.write('')));
  });

  suite.add('decoder-frame-too-long', async (t) => {
    const server = await t.serve(new LengthFieldBasedFrameDecoder(4, 0, 1), t.recorder('child'));
    await t.send(await t.connect(server), '\u0006abc', 'def', '\u0002ok');
  });

  suite.add('decoder-closed-between-frames', async (t) => {
    const server = await t.serve(
      new FixedLengthFrameDecoder(2),
      t.recorder('child'),
      on('message', (ctx, e) => {
        if (textOf(e) === 'bb') e.getChannel().close();
      }),
    );
    await t.send(await t.connect(server), 'aabbccd');
  });

  suite.add('decoder-suspended-between-frames', async (t) => {
    const server = await t.serve(
      new FixedLengthFrameDecoder(2),
      t.recorder('child'),
      on('message', (ctx, e) => e.getChannel().setReadable(false)),
    );
    await t.send(await t.connect(server), 'aabbc', 'c');
  });

  suite.add('decoder-handler-throws-between-frames', async (t) => {
    const server = await t.serve(
      new FixedLengthFrameDecoder(2),
      t.recorder('child'),
      on('message', () => raise(new IllegalStateException())),
    );
    await t.send(await t.connect(server), 'aabb');
  });

  suite.add('decoder-replaced-with-bytes-left', async (t) => {
    const framer = new FixedLengthFrameDecoder(2);
    const server = await t.serve(framer, t.recorder('child'));
    const client = await t.connect(server);
    await t.send(client, 'aab');
    await t.inIoThread(t.childOf(server), () => framer.replace('lines', new LineBasedFrameDecoder(16)));
    await t.send(client, 'cd\n');
  });

  suite.add('decoder-removed-with-bytes-left', async (t) => {
    const server = await t.serve(new FixedLengthFrameDecoder(2), t.recorder('child'));
    const client = await t.connect(server);
    const child = t.childOf(server);
    await t.send(client, 'aab');
    await t.inIoThread(child, () => child.getPipeline().remove('0'));
    await t.send(client, 'cde');
  });

  suite.add('decoder-decode-last', async (t) => {
    const decoder = new (class extends FrameDecoder {
      decode(ctx, channel, buffer) {
        return buffer.readableBytes() < 3 ? null : buffer.readBytes(3);
      }

      decodeLast(ctx, channel, buffer) {
        t.log('decodeLast', buffer);
        return buffer.readable() ? buffer.readBytes(buffer.readableBytes()) : null;
      }
    })();
    const client = await t.connect(await t.serve(decoder, t.recorder('child')));
    await t.send(client, 'abcd');
    await t.settle(client.close());
  });

  suite.add('decoder-reads-nothing', async (t) => {
    const decoder = new (class extends FrameDecoder {
      decode() {
        return 'frame';
      }
    })();
    await t.send(await t.connect(await t.serve(decoder, t.recorder('child'))), 'abc');
  });
}
