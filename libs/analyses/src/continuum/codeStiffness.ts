// Effective over gross section properties, as table 4 of Harries, Moulton and Clemson (2004) lists them.

export interface PierFactors {
  bending: number;
  axial: number;
}

/** A beam's EI is the gross value times factor / (constant + shear · (depth/span)²). */
type BeamLaw = [factor: number, constant: number, shear: number];

interface Code {
  tension: PierFactors;
  compression: PierFactors;
  /** Without these, a beam has its gross section. */
  beams?: { conventional: BeamLaw; diagonal: BeamLaw };
}

const pier = (bending: number, axial: number): PierFactors => ({ bending, axial });

/** The number after NZS 3101 is the structure's ductility. */
export const codes = {
  gross: { tension: pier(1, 1), compression: pier(1, 1) },
  aci318: {
    tension: pier(0.35, 0.35),
    compression: pier(0.7, 1),
    beams: { conventional: [0.35, 1, 0], diagonal: [0.35, 1, 0] },
  },
  'csa-a23.3': {
    tension: pier(0.5, 0.5),
    compression: pier(0.8, 1),
    beams: { conventional: [0.2, 1, 3], diagonal: [0.4, 1, 3] },
  },
  'nzs3101-1.25': {
    tension: pier(1, 1),
    compression: pier(1, 1),
    beams: { conventional: [1, 1, 5], diagonal: [1, 1.7, 1.3] },
  },
  'nzs3101-3': {
    tension: pier(0.5, 0.75),
    compression: pier(0.7, 0.9),
    beams: { conventional: [0.7, 1, 8], diagonal: [0.7, 1.7, 2.7] },
  },
  'nzs3101-6': {
    tension: pier(0.25, 0.5),
    compression: pier(0.45, 0.8),
    beams: { conventional: [0.4, 1, 8], diagonal: [0.4, 1.7, 2.7] },
  },
} satisfies Record<string, Code>;

export type CodeName = keyof typeof codes;

/** A code's factor on a concrete beam's gross EI, shear included; none for gross sections. */
export function beamFactor(
  name: CodeName,
  { kind, depth, span }: { kind: 'conventional' | 'diagonal'; depth: number; span: number },
): number | undefined {
  const { beams }: Code = codes[name];
  if (!beams) return undefined;
  const [factor, constant, shear] = beams[kind];
  return factor / (constant + shear * (depth / span) ** 2);
}
