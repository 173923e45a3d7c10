/** The processes of a benchmark. Servers run on one core, and load generators on another. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { workloads } from './workloads.mjs';

const LOAD = fileURLToPath(new URL('load/main.mjs', import.meta.url));

function statusOf(pid, field) {
  return new RegExp(`^${field}:\\s*(\\S+)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
}

/** The first and the last core that this process may use. */
function cores() {
  const allowed = statusOf('self', 'Cpus_allowed_list').split(/[-,]/);
  if (allowed.length < 2) throw new Error('the benchmark needs two cores');
  return { load: allowed[0], server: allowed.at(-1) };
}

const onCore = (role, command) => ['--cpu-list', cores()[role], ...command];

/** Nothing else is inherited: `NODE_EXTRA_CA_CERTS` alone slows the start of every Node process. */
const environment = (own) => ({ PATH: process.env.PATH, ...own });

/** One server under one workload, with its own load generator. Both wait between measurements. */
export class Session {
  #server;
  #load;
  #lines;
  #folder;
  #failure = null;
  #ended;
  #onEnded;
  #exits = [];

  constructor(workloadName, contender) {
    this.workloadName = workloadName;
    this.workload = workloads[workloadName];
    this.contender = contender;
    this.#ended = new Promise((resolve) => (this.#onEnded = resolve));
  }

  async start() {
    const { command, env } = this.contender;
    this.#load = this.#spawn('load', [process.execPath, LOAD, this.workloadName], {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    this.#server = this.#spawn('server', [...command, this.workload.service, await this.#argument()], {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: environment(env),
    });
    this.#lines = createInterface(this.#server.stdout)[Symbol.asyncIterator]();
    await this.#ask('connect', { port: await this.#readNumber(), pid: this.#server.pid });
  }

  measure(milliseconds) {
    return this.#ask('measure', milliseconds);
  }

  /** Opens the workload's idle connections. @returns the bytes that each added: live and resident. */
  async addIdle() {
    const { idle } = this.workload;
    const before = await this.#memory();
    await this.#ask('addIdle', idle);
    const after = await this.#memory();
    return { live: (after.live - before.live) / idle, resident: (after.resident - before.resident) / idle };
  }

  residentBytes() {
    return statusOf(this.#server.pid, 'VmRSS') * 1024;
  }

  /** The server goes first, or it would report each connection that is reset. */
  async stop() {
    this.#server?.kill('SIGKILL');
    await this.#exits[1];
    this.#load?.kill('SIGKILL');
    await this.#exits[0];
    if (this.#folder) rmSync(this.#folder, { recursive: true });
  }

  #error(reason) {
    return new Error(`${this.workloadName}, ${this.contender.title}: ${reason}`);
  }

  #spawn(role, command, options) {
    const child = spawn('taskset', onCore(role, command), options);
    const exit = once(child, 'close').then(
      ([code, signal]) => `ended with ${signal ?? code}`,
      (error) => `did not start: ${error.message}`,
    );
    this.#exits.push(exit);
    exit.then((how) => {
      this.#failure ??= this.#error(`the ${role} process ${how}`);
      this.#onEnded();
    });
    return child;
  }

  async #argument() {
    if (this.workload.service === 'relay') return String(await this.#ask('listen'));
    if (this.workload.service !== 'file') return '-';
    this.#folder = mkdtempSync(join(tmpdir(), 'netty-compat-bench-'));
    const path = join(this.#folder, 'file');
    writeFileSync(path, this.workload.exchange()[1]);
    return path;
  }

  async #memory() {
    this.#server.stdin.write('\n');
    return { live: await this.#readNumber(), resident: this.residentBytes() };
  }

  async #ask(command, argument) {
    if (this.#failure === null) this.#load.send({ command, argument });
    const [{ result, error }] = await this.#unlessEnded(once(this.#load, 'message'));
    if (error) throw this.#error(error);
    return result;
  }

  async #readNumber() {
    const line = this.#lines.next().then(({ value, done }) => (done ? this.#ended : value));
    const text = await this.#unlessEnded(line);
    if (!/^\d+$/.test(text))
      throw this.#error(`expected a number from the server, not ${JSON.stringify(text)}`);
    return Number(text);
  }

  async #unlessEnded(answer) {
    const result = await Promise.race([answer, this.#ended]);
    if (this.#failure !== null) throw this.#failure;
    return result;
  }
}

/** The milliseconds from starting an echo server until it has bound its port and, at once, exited. */
export function timeStartUp({ title, command, env }) {
  const args = onCore('server', [...command, 'echo', '-', 'exit-when-bound']);
  const options = { stdio: 'inherit', env: environment(env) };
  const start = performance.now();
  const { status } = spawnSync('taskset', args, options);
  if (status !== 0) throw new Error(`start-up, ${title}: the process ended with ${status}`);
  return performance.now() - start;
}
