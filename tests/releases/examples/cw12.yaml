# The thesis's 30-storey, 12 m core, for three amounts of wall steel and three strengths of coupling.
name: cw12
design:
  preset: CW12-30
  n0: 0.125
vary:
  rhoM: [0.0345, 0.069, 0.1035]
  beta: [-1, 0, 1]
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
  records:
    # These motions are synthetic. The thesis used Chi-Chi 1999, TCU065-E; a record of yours takes one line:
    # - { file: TCU065-E.ATH, dt: 0.005, unit: g }
    - { synthetic: 3, seed: 1 }
analyses: [capacity, nrha]
limits:
  ductility: [2.5, 3.5]
  diagonalTensionStrain: 0.05
