# spandrel run own-rules.yaml --plugin rules.mjs
name: own-rules
design: { preset: CW10-25 }
vary:
  beta: [-0.5, 0, 0.5]
  web-stress.amplification: [2, 3]
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97 }
  records: [{ synthetic: 2 }]
analyses: [capacity, nrha, web-stress, unacceptable]
limits:
  webStress: 3 MPa
  unacceptableCases: 1
