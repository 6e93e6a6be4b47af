import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Monitors, Rank } from '../../src/state/monitor';
import { Queue, RecordQueue } from '../../src/state/queue';
import { record } from '../../src/state/record';
import { Region } from '../../src/state/region';

const newRegion = (): Region => new Region(new SharedArrayBuffer(1024));

describe('shared state', () => {
  describe('a region', () => {
    it('hands out pieces that do not overlap, until it has none', () => {
      const region = newRegion();
      const [first, second] = [region.words(200), region.words(56)];
      first.fill(1);
      assert.deepEqual([first.length, second.includes(1)], [200, false]);
      assert.throws(() => region.words(1), /the shared buffer is large enough/);
    });
  });

  describe('a record', () => {
    class Point extends record({ x: 3, y: -4 }) {}

    it('starts as zeros, resets to its initial values and wraps at 32 bits', () => {
      const point = new Point(newRegion());
      assert.deepEqual([point.x, point.y], [0, 0]);
      point.reset();
      point.x += 2 ** 31;
      assert.deepEqual([point.x, point.y], [3 - 2 ** 31, -4]);
    });

    it('is the same record when built again over the same buffer', () => {
      const region = newRegion();
      const [first, second] = [new Point(region), new Point(region)];
      const again = new Point(new Region(region.buffer));
      const [words, index] = first.locate('y');
      words[index] = 7;
      assert.deepEqual([again.x, again.y, second.y], [0, 7, 0]);
    });
  });

  describe('a queue', () => {
    it('behaves as an array does, at any capacity and however often it wraps', () => {
      const moves = fc.array(fc.tuple(fc.boolean(), fc.nat(20)), { maxLength: 200, size: 'max' });
      const property = fc.property(fc.integer({ min: 1, max: 9 }), moves, (capacity, steps) => {
        const queue = new Queue(newRegion(), capacity);
        const model: number[] = [];
        for (const [pushes, number] of steps) {
          if (pushes && model.length < capacity) {
            queue.push(number);
            model.push(number);
          } else if (model.length > 0) {
            assert.equal(queue.take(number % model.length), model.splice(number % model.length, 1)[0]);
          }
          assert.deepEqual(queue.toArray(), model);
          assert.deepEqual([queue.full, queue.positionOf(number)], [model.length === capacity, model.indexOf(number)]);
        }
      });
      fc.assert(property, { seed: 1 });
    });

    it('refuses to overflow, or to give what it does not have', () => {
      const queue = new Queue(newRegion(), 1);
      assert.throws(() => queue.take(), /the queue has such an item/);
      queue.push(1);
      assert.throws(() => queue.push(2), /the queue has room/);
      assert.throws(() => queue.take(-1), /the queue has such an item/);
    });

    it('of records keeps their fields together', () => {
      const queue = new RecordQueue(newRegion(), 3, ['pid', 'disk']);
      for (const pid of [1, 2, 3]) queue.push({ pid, disk: 10 * pid });
      assert.ok(queue.full);
      assert.deepEqual(queue.take(queue.positionOf('disk', 20)), { pid: 2, disk: 20 });
      assert.deepEqual(queue.toArray(), [
        { pid: 1, disk: 10 },
        { pid: 3, disk: 30 },
      ]);
    });
  });

  for (const concurrent of [false, true]) {
    describe(`a monitor, ${concurrent ? 'locking' : 'not locking'}`, () => {
      function monitors() {
        const region = newRegion();
        const thread = new Monitors(region, concurrent);
        return { region, disk: thread.create(Rank.Disk0), scheduler: thread.create(Rank.Scheduler) };
      }

      it('lets its holder in again, and is open afterwards', () => {
        const { region, disk, scheduler } = monitors();
        const taken = (): number[] => [...new Int32Array(region.buffer, 0, 2)];
        const inside = disk.guard(() => scheduler.guard(() => disk.guard(taken)));
        assert.deepEqual(inside, concurrent ? [1, 1] : [0, 0]);
        assert.deepEqual([disk.held, scheduler.held, ...taken()], [false, false, 0, 0]);
      });

      it('refuses to be entered against the lock order', () => {
        const { disk, scheduler } = monitors();
        assert.throws(() => scheduler.guard(() => disk.enter()), /monitors are entered in the lock order/);
      });
    });
  }
});
