/**
 * The load generator for one server: a child process that answers the commands at the foot of this file.
 *
 * Each connection sends its request, compares the whole reply with the expected bytes, and sends again. The
 * process never sleeps while it loads, so a server pays nothing to wake it, as with a client on another host.
 */
import { workloads } from '../workloads.mjs';
import * as libc from './libc.mjs';

const STALL_MS = 20_000;
/** The start of each window is not counted: the server's caches are cold from the other contenders' turns. */
const LEAD_IN_MS = 50;

const workload = workloads[process.argv[2]];
const [request, reply] = workload.exchange().map(libc.pin);
const area = libc.pin(Buffer.alloc(256 * 1024));
const latencies = new Float64Array(1 << 20);

class Connection {
  sent = request.length;
  received = reply.length;
  begunAt = 0;

  /** The two differ for a relay, whose far end is in this process too. */
  constructor(output, input = output) {
    this.output = output;
    this.input = input;
  }

  begin(now) {
    this.sent = this.received = 0;
    this.begunAt = now;
    this.send();
  }

  send() {
    this.sent += libc.send(this.output, request.address + this.sent, request.length - this.sent);
  }

  /** @returns whether the reply is complete. */
  receive() {
    const count = libc.recv(this.input, area.address, area.length);
    const at = this.received;
    if (at + count > reply.length || !libc.sameBytes(area.address, reply.address + at, count)) {
      const got = JSON.stringify(area.bytes.toString('latin1', 0, Math.min(count, 200)));
      throw new Error(`wrong reply from byte ${at} on: ${got}`);
    }
    this.received += count;
    return count > 0 && this.received === reply.length;
  }
}

/** Repeats the exchange on each connection for a time, and waits for the last replies. @returns their number. */
function exchangeFor(connections, milliseconds) {
  const inputs = new libc.PollSet(connections.map((connection) => connection.input));
  const end = performance.now() + milliseconds;
  let done = 0;
  for (const connection of connections) connection.begin(performance.now());
  for (let waiting = connections.length; waiting > 0;) {
    if (performance.now() > end + STALL_MS) throw new Error(`${waiting} replies did not come`);
    inputs.poll();
    for (let i = 0; i < connections.length; i++) {
      const connection = connections[i];
      if (connection.sent < request.length) connection.send();
      if (!inputs.isReady(i) || !connection.receive()) continue;
      const now = performance.now();
      latencies[done++ % latencies.length] = now - connection.begunAt;
      if (now < end) connection.begin(now);
      else waiting--;
    }
  }
  return done;
}

let backend = null;
let server = null;
let active = [];

const open = () => new Connection(libc.connect(server.port), backend?.accept());

const commands = {
  /** @returns the port that a relay is to forward to. */
  listen() {
    backend = libc.listen();
    return backend.port;
  },

  connect(target) {
    server = target;
    active = Array.from({ length: workload.connections }, open);
  },

  /** Opens connections that make one exchange and then stay silent. */
  addIdle(count) {
    for (; count > 0; count -= 100) exchangeFor(Array.from({ length: Math.min(count, 100) }, open), 0);
  },

  measure(milliseconds) {
    exchangeFor(active, LEAD_IN_MS);
    const start = {
      time: performance.now(),
      cpu: libc.cpuSeconds(server.pid),
      own: libc.cpuSeconds(process.pid),
    };
    const exchanges = exchangeFor(active, milliseconds);
    const cpu = libc.cpuSeconds(server.pid) - start.cpu;
    const own = libc.cpuSeconds(process.pid) - start.own;
    const seconds = (performance.now() - start.time) / 1000;
    const sorted = latencies.subarray(0, exchanges).sort();
    const units = exchanges * workload.unitsPerExchange;
    return {
      cpu: (cpu * 1e6) / units,
      throughput: units / seconds,
      p99: sorted[Math.floor(sorted.length * 0.99)],
      busy: cpu / seconds,
      // This process never sleeps, so the rest of its core's time went to others.
      disturbed: Math.max(1 - own / seconds, 0),
    };
  },
};

process.on('message', ({ command, argument }) => {
  try {
    process.send({ result: commands[command](argument) });
  } catch (error) {
    process.send({ error: error.message });
  }
});
