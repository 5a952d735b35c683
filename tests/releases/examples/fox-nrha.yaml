# The design of fox.yaml under ten motions, at 100 % and 150 % of the design intensity.
# The dashboard draws each capacity design envelope on the chart of the demand. See docs/methods/capacity-design.md.
name: fox-nrha
design:
  storeys: 10
  storeyHeight: 3.4
  floorMass: 460
  bents: 2
  pier: { shape: rectangular, length: 4, thickness: 0.25, gravityLoad: 2000 }
  beam: { kind: diagonal, span: 2, depth: 0.8, width: 0.2 }
  fck: 30
  fyk: 400
  concrete: { modulus: 29000 }
  steel: { overstrength: 1.1 }
  couplingRatio: 0.3
  reinforcement: ddbd # nrha takes the steel that ddbd finds
vary:
  scale: [1, 1.5]
  nrha.elasticAboveHinge: [false, true] # the paper judges shears and curvatures by the first, and moments by the second
hazard:
  spectrum: { code: ec8, type: 1, ground: C, ag: 0.3, td: 8 }
  records:
    # These motions are synthetic. The paper's appendix lists its ten, each of which takes one line:
    # - { file: CHY082.AT2, scale: 1.6 }
    - { synthetic: 10, seed: 1 }
analyses:
  ddbd:
  capacity-design:
    intensity: scale
  nrha:
    damping: 0.02
    dampingModel: tangent-stiffness
    rayleighPeriods: { long: 1000, short: 1 } # so in proportion to stiffness alone, and 2 % in the first mode
    hingeLength: 2.09 # ddbd's plasticHingeLength
    shearStiffness: 0.022 # ddbd's crackedShearStiffness
outputs:
  dcmMargin: { expression: dcmBaseShear / coreShear, label: Eurocode 8 DCM over the base shear demand }
  dchMargin: { expression: dchBaseShear / coreShear, label: Eurocode 8 DCH over the base shear demand }
  priestleyMargin: { expression: priestleyBaseShear / coreShear, label: Priestley over the base shear demand }
  foxMargin: { expression: foxBaseShear / coreShear, label: Fox over the base shear demand }
