# spandrel run own-model.yaml --plugin oscillator.mjs
name: own-model
design: { preset: CW10-25 }
vary:
  beta: [-0.5, 0.5]
hazard:
  spectrum: { code: asce7, sds: 1.5, sd1: 0.97 }
  records: [{ synthetic: 2 }]
analyses: [capacity, oscillator]
limits:
  oscillatorDuctility: 5
