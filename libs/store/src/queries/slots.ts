// How the Task table says which of a variant's cases a task belongs to.
import type { Slot } from '@spandrel/study';

export interface SlotColumns {
  record: number;
  level: number;
}

const NONE = -1;
const SUMMARY = -2;

export function encodeSlot({ record = NONE, level = NONE, summary }: Slot): SlotColumns {
  return { record: summary ? SUMMARY : record, level };
}

export function decodeSlot<T extends SlotColumns>({
  record,
  level,
  ...rest
}: T): Omit<T, keyof SlotColumns> & Slot {
  const task: Omit<T, keyof SlotColumns> & Slot = rest;
  if (record >= 0) task.record = record;
  if (record === SUMMARY) task.summary = true;
  if (level >= 0) task.level = level;
  return task;
}
