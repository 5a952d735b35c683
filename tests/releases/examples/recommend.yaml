# The lightest reinforcement for the thesis's 30-storey, 12 m core: spandrel recommend examples/recommend.yaml
name: lightest
design:
  preset: CW12-30
vary:
  n0: { from: 0.075, to: 0.175 }
  rhoM: { from: 0.0345, to: 0.1035 }
  beta: { from: -1, to: 1 }
# The search ignores this. With it, `spandrel run` sweeps the same ranges for `spandrel sensitivity lightest`.
sampling: { method: sobol, count: 64 }
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
  records:
    # This motion is synthetic. A record of yours takes one line:
    # - { file: TCU065-E.ATH, dt: 0.005, unit: g }
    - { synthetic: 1, seed: 1 }
analyses: [capacity, nrha]
limits:
  ductility: [2.5, 3.5]
  diagonalTensionStrain: 0.05
  wallTensionStrain: 0.015
