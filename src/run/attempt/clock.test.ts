import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AgentClock } from './clock.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tenSeconds = () => new AgentClock(10, new AbortController().signal);
const wait = (seconds: number) => vi.advanceTimersByTimeAsync(seconds * 1000);

async function expectEndIn(seconds: number, clock: AgentClock) {
  await wait(seconds - 0.01);
  expect(clock.signal.aborted).toBe(false);
  await wait(0.02);
  expect(clock.signal.aborted).toBe(true);
}

test.each([
  [0, 10],
  [4, 6],
  [-5, 15],
])('charged %d seconds, it ends in %d', (charged, left) => {
  const clock = tenSeconds();
  clock.charge(charged);
  return expectEndIn(left, clock);
});

test.each([3, 30])('a pause of %d seconds is not counted', async (seconds) => {
  const clock = tenSeconds();
  await clock.paused(() => wait(seconds));
  await expectEndIn(10, clock);
});

test('renewing grants the whole limit again', async () => {
  const clock = tenSeconds();
  await wait(7);
  clock.renew();
  await expectEndIn(10, clock);
});

test('uninterrupted work may finish late, and then the limit applies', async () => {
  const clock = tenSeconds();
  const late = clock.uninterrupted(async () => {
    await wait(12);
    expect(clock.signal.aborted).toBe(false);
  });
  await expect(late).rejects.toThrow('ran out of its 10 seconds');
});

test('a stopped clock leaves no timer', () => {
  tenSeconds().stop();
  expect(vi.getTimerCount()).toBe(0);
});
