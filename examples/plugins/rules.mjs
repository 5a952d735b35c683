// A firm's own rules. Run: spandrel run own-rules.yaml --plugin rules.mjs
import { definePlugin, resolveBuilding, strengths } from 'spandrel/plugin';

/** The piers' mean shear stress when the mechanism forms. */
const webStress = definePlugin({
  name: 'web-stress',
  version: 1,
  label: 'Shear stress at the mechanism',
  usesSpectrum: false,
  options: { amplification: { label: 'Factor for higher modes', default: 2, min: 1 } },
  outputs: [{ name: 'webStress', label: 'Mean shear stress of the webs', unit: 'MPa' }],
  run({ design, options }) {
    const area = resolveBuilding(design).piers.reduce((sum, { sections }) => sum + sections[0].shearArea, 0);
    const shear = Number(options.amplification) * strengths(design).baseShear;
    return { outputs: { webStress: shear / area / 1000 } };
  },
});

/** An output of the whole variant, in which a collapse counts as data. */
const unacceptable = definePlugin({
  name: 'unacceptable',
  version: 1,
  label: 'Unacceptable responses',
  options: { drift: { label: 'Storey drift that is unacceptable', default: 0.045, min: 0 } },
  summary: {
    outputs: [
      { name: 'unacceptableCases', label: 'Cases that collapse or drift too far', countsCollapses: true },
    ],
    run({ cases, options }) {
      const isSound = ({ status, outputs }) =>
        status === 'ok' && outputs.storeyDrift <= Number(options.drift);
      return { outputs: { unacceptableCases: cases.filter((each) => each.record && !isSound(each)).length } };
    },
  },
});

export default [webStress, unacceptable];
