import { expect } from 'chai';
import {
  CancellationException,
  ExecutionException,
  Executors,
  ExecutorService,
  IllegalArgumentException,
  RejectedExecutionException,
  ThreadPoolExecutor,
  TimeUnit,
} from 'netty-compat/legacy';
import { deferred, drainTasks, reasonOf, throwing } from '../support/waiting.js';

const { MILLISECONDS, HOURS, DAYS } = TimeUnit;

describe('Executors', () => {
  it('runs functions and runnables in order, and never within execute', async () => {
    const ran = [];
    const pool = Executors.newCachedThreadPool(Executors.defaultThreadFactory());
    pool.execute(() => ran.push(1));
    pool.execute({ run: () => ran.push(2) });
    expect(ran).to.eql([]);
    await pool[Symbol.asyncDispose]();
    expect(ran).to.eql([1, 2]);
    expect(pool).to.be.instanceOf(ExecutorService);
  });

  for (const [kind, pool, inFlight] of [
    ['single', Executors.newSingleThreadExecutor(), 1],
    ['fixed', Executors.newFixedThreadPool(3), 3],
    ['cached', Executors.newCachedThreadPool(), 100],
  ]) {
    it(`keeps ${inFlight} of 100 async tasks in flight in a ${kind} pool`, async () => {
      const gate = deferred();
      const started = [];
      for (let i = 0; i < 100; i++) pool.execute(() => started.push(i) && gate);
      await drainTasks();
      expect([started.length, pool.getActiveCount(), pool.getTaskCount()]).to.eql([inFlight, inFlight, 100]);
      gate.resolve();
      await pool[Symbol.asyncDispose]();
      expect(started).to.eql([...Array(100).keys()]);
      expect(pool.getCompletedTaskCount()).to.equal(100);
    });
  }

  it('refuses a pool of no size', () => {
    expect(() => Executors.newFixedThreadPool(0)).to.throw(IllegalArgumentException, 'poolSize: 0');
  });

  it('gives the result or the failure of a submitted task', async () => {
    const pool = Executors.newSingleThreadExecutor();
    const error = new Error('no');
    expect(await pool.submit({ call: () => 7 }).get()).to.equal(7);
    expect(await pool.submit(async () => 8).get()).to.equal(8);
    const failure = await reasonOf(pool.submit(() => Promise.reject(error)).get());
    expect(failure).to.be.instanceOf(ExecutionException).and.have.property('cause', error);
  });

  it('does not run a cancelled task', async () => {
    const future = Executors.newSingleThreadExecutor().submit(() => expect.fail('ran'));
    expect([future.cancel(), future.cancel(), future.isCancelled()]).to.eql([true, false, true]);
    await drainTasks();
    expect(await reasonOf(future.get())).to.be.instanceOf(CancellationException);
  });

  it('ends a timed get with a TimeoutException', async () => {
    const future = Executors.newSingleThreadExecutor().submit(() => deferred());
    expect((await reasonOf(future.get(0, MILLISECONDS))).name).to.equal('TimeoutException');
  });

  it('prints what a task throws, tells afterExecute, and goes on', async () => {
    const [printed, seen, error, print] = [[], [], new Error('no'), console.error];
    const pool = new (class extends ThreadPoolExecutor {
      afterExecute = (_task, thrown) => seen.push(thrown);
    })(1);
    console.error = (_text, thrown) => printed.push(thrown);
    for (const task of [throwing(error), () => Promise.reject(error), () => {}]) pool.execute(task);
    await pool[Symbol.asyncDispose]().finally(() => (console.error = print));
    expect(printed).to.eql([error, error]);
    expect(seen).to.eql([error, error, null]);
  });

  it('refuses tasks after shutdown, and terminates when the last has ended', async () => {
    const pool = Executors.newSingleThreadExecutor();
    const gate = deferred();
    pool.execute(() => gate);
    pool.shutdown();
    expect(() => pool.execute(() => {})).to.throw(RejectedExecutionException);
    expect(await pool.awaitTermination(1, MILLISECONDS)).to.be.false;
    gate.resolve();
    expect(await pool.awaitTermination(100, DAYS)).to.be.true;
  });

  it('departure executor-drop-cancels: shutdownNow returns waiting tasks, and cancels their futures', async () => {
    const pool = Executors.newSingleThreadExecutor();
    const future = pool.submit(() => 1);
    expect(pool.shutdownNow()).to.have.members([future]);
    expect([future.isCancelled(), await pool.awaitTermination(1, HOURS)]).to.eql([true, true]);
  });

  it('lets the loop turn while a task keeps submitting itself', async () => {
    const pool = Executors.newSingleThreadExecutor();
    let runs = 0;
    const again = () => ++runs && !pool.isShutdown() && pool.execute(again);
    pool.execute(again);
    await drainTasks(3);
    pool.shutdownNow();
    expect(runs).to.equal(3);
  });

  describe('scheduled pools', () => {
    it('run a delayed task even after shutdown, but no periodic one', async () => {
      const pool = Executors.newSingleThreadScheduledExecutor();
      const delayed = pool.schedule(() => 'late', 1, MILLISECONDS);
      const periodic = pool.scheduleAtFixedRate(() => {}, 1, 1, HOURS);
      pool.shutdown();
      expect([periodic.isCancelled(), pool.isShutdown(), pool.isTerminated()]).to.eql([true, true, false]);
      expect(await delayed.get()).to.equal('late');
      expect(await pool.awaitTermination(1, HOURS)).to.be.true;
    });

    for (const method of ['scheduleAtFixedRate', 'scheduleWithFixedDelay']) {
      it(`repeat a task of ${method} until it throws`, async () => {
        let runs = 0;
        const task = async () => ++runs < 3 || Promise.reject(new Error('third'));
        const future = Executors.newScheduledThreadPool(2)[method](task, 0, 1, MILLISECONDS);
        expect((await reasonOf(future.get())).cause.message).to.equal('third');
        expect(runs).to.equal(3);
      });
    }

    it('wait out a delay beyond 32 bits, until shutdownNow', async () => {
      const pool = Executors.newScheduledThreadPool(1);
      const far = pool.schedule(() => {}, 100, DAYS);
      await pool.schedule(() => {}, 3, MILLISECONDS).get();
      expect([far.isDone(), far.getDelay(DAYS)]).to.eql([false, 99]);
      expect(pool.shutdownNow()).to.have.members([far]);
      expect(await pool.awaitTermination(1, HOURS)).to.be.true;
    });
  });
});
