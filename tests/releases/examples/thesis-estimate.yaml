# The thesis's eight cores, each under its two gravity loads, for three amounts of steel and five strengths of coupling.
# See docs/thesis.md. Where beta is below -n0/rhoM there are no beams left, and the row is inadmissible.
name: thesis-estimate
variants:
  - { preset: CW10-25, n0: 0.075 }
  - { preset: CW10-25, n0: 0.125 }
  - { preset: CW10-35, n0: 0.175 }
  - { preset: CW10-35, n0: 0.225 }
  - { preset: CW12-30, n0: 0.075 }
  - { preset: CW12-30, n0: 0.125 }
  - { preset: CW12-40, n0: 0.175 }
  - { preset: CW12-40, n0: 0.225 }
  - { preset: CW14-35, n0: 0.075 }
  - { preset: CW14-35, n0: 0.125 }
  - { preset: CW14-50, n0: 0.175 }
  - { preset: CW14-50, n0: 0.225 }
  - { preset: CW16-35, n0: 0.075 }
  - { preset: CW16-35, n0: 0.125 }
  - { preset: CW16-50, n0: 0.175 }
  - { preset: CW16-50, n0: 0.225 }
vary:
  rhoM: [0.0345, 0.069, 0.1035]
  beta: { from: -1, to: 1, step: 0.5 }
hazard:
  # This fits the thesis's table 5.9 for CW12-30. For CW12-40 it takes sd1: 1.24.
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
analyses: [capacity]
limits:
  ductility: [2.5, 3.5]
