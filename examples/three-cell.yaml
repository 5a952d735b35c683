# The lightest reinforcement for a core of three cells with doors both ways: spandrel recommend examples/three-cell.yaml
name: three-cell
design:
  preset: three-cell
  plan.floor.massOffset: [1.8, 1.3]
vary:
  n0: { from: 0.07, to: 0.13 }
  rhoM: { from: 0.03, to: 0.1 }
  beta: { from: -0.5, to: 1 }
# The search ignores this. With it, `spandrel run` tries a few designs in the same ranges.
sampling: { method: sobol, count: 4 }
hazard:
  spectrum: { code: asce7, sds: 1, sd1: 0.6, tl: 8 }
  records:
    # These pairs are synthetic. A pair of yours takes one line:
    # - { x: RSN953_NORTHR_MUL009.AT2, y: RSN953_NORTHR_MUL279.AT2 }
    - { synthetic: 2, pairs: true }
analyses: [capacity, nrha]
limits:
  storeyDrift: 0.02
  wallTensionStrain: 0.015
  beamRotation: 0.04
