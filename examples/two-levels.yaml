# One core, judged at service level and at the maximum considered earthquake together.
name: two-levels
design: { preset: CW10-25 }
vary:
  rhoM: { from: 0.04, to: 0.1, step: 0.03 }
  beta: { from: -0.5, to: 0.5, step: 0.5 }
hazard:
  spectrum: { code: asce7, sds: 1, sd1: 0.6 }
  records:
    - { synthetic: 2, seed: 1 }
  levels:
    service: { factor: 0.25, analyses: { nrha: { damping: 0.02 } } }
    mce: { factor: 1.5 }
analyses: [capacity, nrha]
limits:
  storeyDrift: [{ max: 0.005, level: service }, { max: 0.02, level: mce }]
  diagonalTensionStrain: [{ max: 0.004, level: service }, { max: 0.05, level: mce }]
