# Hoenderkamp's ten structures: five coupled walls (CSW), or three of them beside plain walls (MSW).
# All sway 1/513 of their height. See docs/methods/continuum.md.
name: mixed-walls
design:
  storeys: 20
  storeyHeight: 3
  pier: { shape: rectangular, length: 4 }
  beam: { kind: conventional, span: 2 }
  concrete: { modulus: 27000 }
  fck: 30 # not in the paper; only the beams' shear stress reads it
variants:
  - { label: CSW1, bents: 5, beam.depth: 0.2, pier.thickness: 0.803, plainWallInertia: 0 }
  - { label: CSW2, bents: 5, beam.depth: 0.3, pier.thickness: 0.455, plainWallInertia: 0 }
  - { label: CSW3, bents: 5, beam.depth: 0.4, pier.thickness: 0.3, plainWallInertia: 0 }
  - { label: CSW4, bents: 5, beam.depth: 0.5, pier.thickness: 0.23, plainWallInertia: 0 }
  - { label: CSW5, bents: 5, beam.depth: 0.6, pier.thickness: 0.194, plainWallInertia: 0 }
  - { label: MSW1, bents: 3, beam.depth: 0.2, pier.thickness: 0.803, plainWallInertia: 21.5 }
  - { label: MSW2, bents: 3, beam.depth: 0.3, pier.thickness: 0.455, plainWallInertia: 21 }
  - { label: MSW3, bents: 3, beam.depth: 0.4, pier.thickness: 0.3, plainWallInertia: 20.6 }
  - { label: MSW4, bents: 3, beam.depth: 0.5, pier.thickness: 0.23, plainWallInertia: 20.7 }
  - { label: MSW5, bents: 3, beam.depth: 0.6, pier.thickness: 0.194, plainWallInertia: 20.9 }
analyses:
  continuum:
    pierStiffness: 0.7
    beamStiffness: 0.4
    pierFlexure: true
    load: { triangular: 144 } # kN/m at the roof
outputs:
  kSquared: { expression: k^2, label: k² }
