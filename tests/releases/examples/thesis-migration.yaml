# The nine response histories of the thesis's chapter 8, in which shear migrates to the compression pier.
# See docs/thesis.md.
name: thesis-migration
design:
  preset: CW12-30
  n0: 0.125
vary:
  beta: [-1, 0, 1]
  rhoM: [0.0345, 0.069, 0.1035]
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
  records:
    # This motion is synthetic. For the thesis's figures put Chi-Chi 1999, TCU065-E, unscaled, in its place:
    # - { file: TCU065-E.ATH, dt: 0.005, unit: g }
    - { synthetic: 1, seed: 1 }
analyses: [capacity, nrha]
outputs:
  migration: { expression: pierShear / (coreShear / 2), label: Peak pier shear over half the peak core shear }
  pierShearRatio: { expression: pierShear / pierShearEstimate, label: Peak pier shear over the estimate }
