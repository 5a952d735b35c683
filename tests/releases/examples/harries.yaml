# The 2,016 elastic coupled cores of Harries, Moulton and Clemson (2004). See docs/methods/continuum.md.
name: harries
design:
  storeyHeight: 3.6
  pier: { shape: U, dimensions: outer, thickness: 0.45 }
  beam: { width: 0.4, count: 2 }
  fck: 30
  fyk: 400
  concrete: { modulus: 28500 }
variants: # with the base shears of the paper's table 2
  - { storeys: 6, continuum.baseShearLimit: 13315 }
  - { storeys: 9, continuum.baseShearLimit: 14736 }
  - { storeys: 12, continuum.baseShearLimit: 15835 }
  - { storeys: 18, continuum.baseShearLimit: 17524 }
  - { storeys: 24, continuum.baseShearLimit: 18831 }
  - { storeys: 30, continuum.baseShearLimit: 23438 }
vary:
  pier.leg: [2, 3, 4, 5, 6, 7, 8]
  pier.flange: [3, 6, 9, 12]
  beam.span: [1.2, 1.5, 2, 2.5, 3, 3.5]
  beam.depth: [0.7, 1]
  # For the paper's table 5, add:
  # continuum.stiffness: [gross, aci318, csa-a23.3, nzs3101-1.25, nzs3101-3, nzs3101-6]
  # beam.kind: [conventional, diagonal]
analyses: [continuum]
limits: # for diagonal bars, 0.83 √fck and a ductility of 7
  shearLimitRatio: 1
  ductilityLimitRatio: 1
