/**
 * Times the framers of the built package, without sockets: one large frame that arrives in 1 KiB reads, and many
 * small frames in each read. It fails if ten times the bytes take more than MAX_RATIO times as long.
 */
import { cpus } from 'node:os';
import * as legacy from '../dist/legacy.js';
import * as modern from '../dist/modern.js';

const MIB = 1024 * 1024;
const READ_SIZE = 1024;
const MAX_FRAME = 128 * MIB;
const RUNS = 7;
/**
 * Linear time gives 10, and quadratic time 100. The step from 1 to 10 MiB costs more than 10 where the smaller frame
 * fits in the caches and needs no fresh pages, which is why a third size follows.
 */
const MAX_RATIO = 50;
const SMALL = { size: 64, perRead: 16, reads: 20_000 };

/** `open` gives a function that passes one read through a decoder to `onFrame`. */
const apis = {
  '3.x': {
    ...legacy,
    wrap: (bytes) => legacy.ChannelBuffers.wrappedBuffer(bytes),
    open(decoder, onFrame) {
      const sink = new legacy.SimpleChannelUpstreamHandler();
      sink.messageReceived = (_ctx, e) => onFrame(e.getMessage());
      const embedder = new legacy.DecoderEmbedder(decoder, sink);
      return (buffer) => embedder.offer(buffer);
    },
  },
  '4.x': {
    ...modern,
    wrap: (bytes) => modern.Unpooled.wrappedBuffer(bytes),
    open(decoder, onFrame) {
      const pipeline = new modern.EmbeddedChannel(decoder, {
        channelRead: (_ctx, frame) => onFrame(frame),
      }).pipeline();
      return (buffer) => pipeline.fireChannelRead(buffer);
    },
  },
};

const framers = {
  line: {
    decoder: (api) => new api.LineBasedFrameDecoder(MAX_FRAME),
    frame: (body) => Buffer.concat([body, Buffer.from('\r\n')]),
  },
  delimiter: {
    // Two delimiters that start differently rule out the native search for one byte.
    decoder: (api) =>
      new api.DelimiterBasedFrameDecoder(MAX_FRAME, api.wrap(Buffer.from('$$')), api.wrap(Buffer.of(0))),
    frame: (body) => Buffer.concat([body, Buffer.from('$$')]),
  },
  length: {
    decoder: (api) => new api.LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4),
    frame(body) {
      const header = Buffer.alloc(4);
      header.writeInt32BE(body.length);
      return Buffer.concat([header, body]);
    },
  },
};

/** The median CPU time of the process in milliseconds, after one run to warm up. */
function measure(api, framer, reads, expectedBytes) {
  const times = [];
  for (let run = 0; run <= RUNS; run++) {
    let bytes = 0;
    const feed = api.open(framer.decoder(api), (frame) => void (bytes += frame.readableBytes()));
    const start = process.cpuUsage();
    for (const read of reads) feed(api.wrap(read));
    const { user, system } = process.cpuUsage(start);
    if (bytes !== expectedBytes)
      throw new Error(`got ${bytes} bytes in frames, and expected ${expectedBytes}`);
    if (run > 0) times.push((user + system) / 1000);
  }
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

function largeFrame(api, framer, size) {
  const stream = framer.frame(Buffer.alloc(size, 'x'));
  const reads = [];
  for (let at = 0; at < stream.length; at += READ_SIZE) reads.push(stream.subarray(at, at + READ_SIZE));
  return measure(api, framer, reads, size);
}

function smallFrames(api, framer) {
  const read = Buffer.concat(Array(SMALL.perRead).fill(framer.frame(Buffer.alloc(SMALL.size, 'x'))));
  const frames = SMALL.reads * SMALL.perRead;
  return (measure(api, framer, Array(SMALL.reads).fill(read), frames * SMALL.size) * 1e6) / frames;
}

console.log(`Node ${process.version}, ${cpus()[0].model}; CPU time, median of ${RUNS}\n`);
console.log(
  `| API | framer | 1 MiB (ms) | 10 MiB (ms) | 100 MiB (ms) | ratios | ${SMALL.size}-byte frame (ns) |`,
);
console.log('| --- | --- | --- | --- | --- | --- | --- |');
for (const [apiName, api] of Object.entries(apis)) {
  for (const [name, framer] of Object.entries(framers)) {
    // The largest goes first, so that compilation does not flatter the ratios.
    const times = [100, 10, 1].map((size) => largeFrame(api, framer, size * MIB)).reverse();
    const ratios = [times[1] / times[0], times[2] / times[1]];
    const cells = [
      ...times.map((time) => time.toFixed(1)),
      ratios.map((ratio) => ratio.toFixed(1)).join(', '),
    ];
    console.log(`| ${[apiName, name, ...cells, smallFrames(api, framer).toFixed(0)].join(' | ')} |`);
    if (Math.max(...ratios) > MAX_RATIO) process.exitCode = 1;
  }
}
