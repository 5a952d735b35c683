// A user's own OpenSees model on Spandrel's queue. It needs a Python with OpenSees, named by OPENSEESPY.
// Run: spandrel run own-model.yaml --plugin oscillator.mjs
import process from 'node:process';
import { commandAnalysis, firstPeriod, resolveBuilding, strengths } from 'spandrel/plugin';

export default commandAnalysis({
  name: 'oscillator',
  version: 1,
  label: 'Equivalent oscillator in OpenSees',
  needsMotion: true,
  usesSpectrum: false,
  command: [process.env.OPENSEESPY ?? 'python3', 'oscillator.py'],
  timeLimit: 60,
  options: {
    damping: { label: 'Damping ratio', default: 0.05, min: 0, max: 0.5 },
    massShare: { label: "The first mode's share of the mass", default: 0.65, min: 0.1, max: 1 },
  },
  outputs: [
    { name: 'oscillatorDisplacement', label: "The oscillator's displacement", unit: 'm' },
    { name: 'oscillatorDuctility', label: "The oscillator's ductility" },
  ],
  input: ({ design, options, motion }) => ({
    period: firstPeriod(design),
    strength: strengths(design).baseShear / (Number(options.massShare) * resolveBuilding(design).weight),
    damping: options.damping,
    motion,
  }),
});
