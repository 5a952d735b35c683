import { SpandrelError } from '@spandrel/base';
import { drawingOf, type Design, type Drawing } from '@spandrel/walls';

/** A design may describe no piers, as a wall with openings does. Its analysis then draws it. */
export function drawingIfAny(design: Design): Drawing | undefined {
  try {
    return drawingOf(design);
  } catch (error) {
    if (error instanceof SpandrelError) return undefined;
    throw error;
  }
}
