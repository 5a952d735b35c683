# The case study of Fox, Sullivan and Beyer, designed by displacement, with its capacity design envelopes.
# The first row is the paper's building. See docs/methods/ddbd.md and docs/methods/capacity-design.md.
name: fox
design:
  storeys: 10
  storeyHeight: 3.4
  floorMass: 460
  bents: 2
  pier:
    shape: rectangular
    length: 4
    thickness: 0.25
    gravityLoad: 2000 # not in the paper: 40 m² of each floor
  beam: { kind: diagonal, span: 2, depth: 0.8, width: 0.2 }
  fck: 30
  fyk: 400
  concrete: { modulus: 29000 } # not in the paper: 4700 √fce
  steel: { overstrength: 1.1 }
  performance: { drift: 0.025 }
vary:
  couplingRatio: [0.3, 0.4, 0.5, 0.6]
hazard:
  spectrum: { code: ec8, type: 1, ground: C, ag: 0.3, td: 8 }
analyses: [ddbd, capacity-design]
