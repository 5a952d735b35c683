# A whole building with no preset: three unequal piers reinforced bar by bar, under three kinds of coupling beam.
name: three-piers
design:
  storeys: 12
  storeyHeight: [{ storeys: 1, value: 4.2 }, { storeys: 11, value: 3.2 }]
  floorMass: 320
  fck: 35
  concrete: { modulus: 34000 }
  n0: 0.08
  pier:
    dimensions: outer
    thickness: [{ storeys: 6, value: 0.35 }, { storeys: 6, value: 0.25 }]
    boundaryLength: 0.6
    boundaryBars: { count: 10, diameter: [{ storeys: 6, value: 0.025 }, { storeys: 6, value: 0.02 }] }
    webBars: { diameter: 0.012, spacing: 0.2 }
  piers:
    - { shape: T, length: 4, flange: 3 }
    - { shape: rectangular, length: 3 }
    - { shape: L, length: 5, flange: 2 }
  beam:
    span: 2
    depth: 0.8
    strength: 450
vary:
  beam.kind: [diagonal, conventional, steel]
  pushover.direction: [right, left]
hazard:
  spectrum: { code: asce7, sds: 1, sd1: 0.6, tl: 8 }
  records:
    - { synthetic: 1, seed: 1 }
analyses: [capacity, pushover, nrha]
