# Bare numbers are in m, kN, t, s, MPa and g. Strains, drifts and ratios are plain fractions.
name: starter

design:
  # CW10-25, CW10-35, CW12-30, CW12-40, CW14-35, CW14-50, CW16-35 or CW16-50: the core's width, then its storeys.
  preset: CW12-30
  n0: 0.125 # gravity load on a pier over A fce
  # Any field overrides the preset. With no preset, give the whole building:
  # storeys: 30
  # storeyHeight: 4
  # floorMass: 1250
  # pier: { dimensions: centre-line, flange: 12, leg: 4.75, thickness: 0.75 }
  # beam: { depth: 1.25 }
  # criticalHeight: 20

# Any field of the design, by its dotted path (beam.depth), as a list or a range.
vary:
  rhoM: [0.0345, 0.069] # wall steel, ρ fye / fce
  beta: { from: -0.5, to: 0.5, step: 0.5 } # the tension pier's net tension over its steel's yield force

# Or { method: sobol, count: 2000, seed: 1 }, and likewise lhs and random. Ranges then need no step.
sampling: grid

hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
  records: # paths are relative to this file
    - { synthetic: 1, seed: 1 } # seeded noise matched to the spectrum; design on real records
    # - { file: RSN900_LANDERS_YER270.AT2, scale: 2.4 }
    # - { file: one-column.txt, dt: 0.005, unit: g }

# With options: [capacity, { nrha: { timeStep: 0.01, damping: 0.025 } }]
analyses: [capacity, nrha]

# On any output: a maximum, or [minimum, maximum], for the mean over the records.
limits:
  ductility: [2.5, 3.5]
  diagonalTensionStrain: 0.05
  storeyDrift: { max: 0.045, over: max } # for the worst record
