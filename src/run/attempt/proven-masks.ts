import { setTimeout as sleep } from 'node:timers/promises';
import type { Masks } from '../../replay/masks.js';
import { HASH_TICK_MS, shownByRepeat, shownByTrial } from '../../replay/varying.js';
import type { Transcript } from '../../results/transcript.js';
import type { Try } from './try-once.js';
import type { TryOptions } from './try-parts.js';

export interface Witnesses {
  masks: Masks;
  recording: Transcript | undefined;
  /** The baseline's other trials of the task, read when they are needed. */
  otherTrials(): AsyncIterable<Transcript> | Transcript[];
  tryWith(options: Partial<TryOptions>, freshServer?: boolean): Promise<Try>;
}

/**
 * A first try lets through whatever looks like a fresh id, but sends no request after one. It stands if each such
 * value is then shown to vary. Otherwise the attempt starts again and masks only those that were: nothing has been
 * paid for, and no grade has a say in it.
 */
export async function withProvenMasks(first: Try, witnesses: Witnesses): Promise<Try> {
  const { masked, heldBack } = first.recorder;
  if (masked.assumed.size === 0) return first;
  const varying = await varyingAmong(masked.assumed, witnesses);
  return varying.size === masked.assumed.size && !heldBack ? first : witnesses.tryWith({ varying });
}

async function varyingAmong(
  assumed: ReadonlyMap<string, string>,
  witnesses: Witnesses,
): Promise<Set<string>> {
  const { masks, recording } = witnesses;
  const [varying, fixed] = [new Set<string>(), new Set<string>()];
  for await (const other of witnesses.otherTrials()) {
    const shown = recording && shownByTrial(assumed, recording, other, masks);
    shown?.varying.forEach((value) => varying.add(value));
    shown?.fixed.forEach((value) => fixed.add(value));
    if (varying.size === assumed.size) return varying;
  }
  const open = new Map([...assumed].filter(([old]) => !varying.has(old) && !fixed.has(old)));
  if (open.size === 0) return varying;
  if ([...open.keys()].some((value) => /^[0-9a-f]+$/.test(value)))
    await sleep(HASH_TICK_MS - (Date.now() % HASH_TICK_MS));
  const again = await witnesses.tryWith({ replayOnly: true }, true);
  return new Set([...varying, ...shownByRepeat(open, again.recorder.masked.assumed)]);
}
