# The thesis takes a pier's base shear as 3 times half the core's shear at its moment capacity, acting at 0.7 of the height.
# To find the factor that nine runs in ten stay under:
#   spandrel run examples/pier-shear.yaml
#   spandrel calibrate pier-shear --rule "pierShear <= a * momentCapacity / (2 * 0.7 * height)" --probability 0.9
name: pier-shear
design:
  n0: 0.125
vary:
  preset: [CW10-25, CW12-30, CW14-35, CW16-35]
  rhoM: { from: 0.0345, to: 0.1035 }
  beta: { from: -1, to: 1 }
sampling: { method: sobol, count: 24 }
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97, tl: 8 }
  records:
    # These motions are synthetic. Calibrate a rule for practice on real records.
    - { synthetic: 7, seed: 1 }
analyses: [capacity, nrha]
