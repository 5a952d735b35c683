// Butterworth filters by the bilinear transform, as sections of the second order.

/** y = b0 x + b1 x' + b2 x'' − a1 y' − a2 y'', where each prime is one sample earlier. */
export type Section = [b0: number, b1: number, b2: number, a1: number, a2: number];

/** `corner` is in cycles a sample, below one half. */
export function butterworth(passes: 'high' | 'low', corner: number, order: number): Section[] {
  const k = Math.tan(Math.PI * corner);
  const sections = Array.from({ length: order >> 1 }, (_, pair): Section => {
    const damping = Math.sin((Math.PI * (2 * pair + 1)) / (2 * order));
    const a0 = 1 + 2 * damping * k + k * k;
    const b0 = (passes === 'low' ? k * k : 1) / a0;
    return [
      b0,
      (passes === 'low' ? 2 : -2) * b0,
      b0,
      (2 * (k * k - 1)) / a0,
      (1 - 2 * damping * k + k * k) / a0,
    ];
  });
  if (order % 2) {
    const b0 = (passes === 'low' ? k : 1) / (1 + k);
    sections.push([b0, passes === 'low' ? b0 : -b0, 0, (k - 1) / (k + 1), 0]);
  }
  return sections;
}

/** Filters forwards and then backwards, which shifts no phase. The filter rings out in `padding` zeros after the end. */
export function filterBothWays(samples: Float64Array, sections: Section[], padding: number): Float64Array {
  const signal = new Float64Array(samples.length + padding);
  signal.set(samples);
  for (let pass = 0; pass < 2; pass++) {
    for (const [b0, b1, b2, a1, a2] of sections)
      for (let i = 0, first = 0, second = 0; i < signal.length; i++) {
        const x = signal[i];
        const y = (signal[i] = b0 * x + first);
        first = b1 * x - a1 * y + second;
        second = b2 * x - a2 * y;
      }
    signal.reverse();
  }
  return signal.slice(0, samples.length);
}
