# A core of one cell, written out in full: how do its doors' width and an eccentric mass change its response?
name: one-cell
design:
  storeys: 14
  storeyHeight: 3.3
  floorMass: 550
  n0: 0.06
  rhoM: 0.07
  beta: 0
  beam: { depth: 0.9 }
  plan:
    thickness: 0.45
    floor: { length: 24, width: 22 }
    walls:
      south: { from: [0, 0], to: [9, 0], doors: [{ at: 4.5, width: door }] }
      north: { from: [0, 8], to: [9, 8], doors: [{ at: 4.5, width: door }] }
      west: { from: [0, 0], to: [0, 8] }
      east: { from: [9, 0], to: [9, 8] }
vary:
  door: [1.6, 2.4]
  plan.floor.massOffset.1: [0, 1.1]
hazard:
  spectrum: { code: asce7, sds: 1, sd1: 0.6, tl: 8 }
  records:
    # This pair is synthetic. A pair of yours takes one line:
    # - { x: RSN960_NORTHR_LOS000.AT2, y: RSN960_NORTHR_LOS270.AT2 }
    - { synthetic: 1, pairs: true }
analyses: [capacity, nrha]
limits:
  storeyDrift: 0.02
  beamRotation: 0.06
