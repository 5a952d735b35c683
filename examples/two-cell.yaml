# A core of two cells, pushed along each axis and along the diagonal, with each kind of beam.
name: two-cell
design:
  preset: two-cell
vary:
  beam.kind: [diagonal, conventional, steel]
  pushover.angle: [0, 45, 90]
analyses: [capacity, { pushover: { roofDrift: 0.015, steps: 60 } }]
