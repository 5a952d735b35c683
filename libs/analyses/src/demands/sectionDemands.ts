// What the piers' bases hold and carry, which needs no motion.
import { KPA_PER_MPA } from '@spandrel/base';
import { bentPiers, boundaryRatios, neutralAxisDepth, type Core } from '@spandrel/walls';
import type { Output } from '../Analysis';

export const sectionOutputs: Output[] = [
  { name: 'boundaryRatio', label: 'Least steel ratio of a boundary zone at the base', unit: '' },
  { name: 'mostBoundaryRatio', label: 'Largest steel ratio of a boundary zone at the base', unit: '' },
  { name: 'verticalRatio', label: "Least vertical steel ratio of a pier's base", unit: '' },
  {
    name: 'axialRatio',
    label: "Largest compression of a pier over Ag fck, with its beams' yield shears",
    unit: '',
  },
  { name: 'neutralAxisDepth', label: "Largest neutral axis depth at a pier's base", unit: 'm' },
  { name: 'neutralAxisRatio', label: "Largest neutral axis depth over the pier's length", unit: '' },
].map((output) => ({ ...output, edition: 2 }));

/**
 * The neutral axis is at the expected strengths. `fck` is in MPa.
 * A row that is its own mirror image is looked at in one direction of sway.
 */
export function sectionDemands(core: Core, fck: number, isSymmetrical = false): Record<string, number> {
  const { concrete, steel } = 'plan' in core ? core.plan : core.building;
  const strengths = {
    concrete: concrete.strength / KPA_PER_MPA,
    steel: steel.strength / KPA_PER_MPA,
    steelModulus: steel.modulus / KPA_PER_MPA,
  };
  const piers = bentPiers(core, isSymmetrical ? [1] : undefined);
  // A wall that bends out of its plane has no compression zone to speak of.
  const depths = piers.map((pier) => (pier.shearArea > 0 ? neutralAxisDepth(pier, strengths) : 0));
  const ratios = boundaryRatios(core);
  return {
    boundaryRatio: Math.min(...ratios),
    mostBoundaryRatio: Math.max(...ratios),
    verticalRatio: Math.min(...piers.map(({ steel, area }) => steel / area)),
    axialRatio: Math.max(
      ...piers.map(({ gravity, coupling, area }) => (gravity + coupling) / (area * fck * KPA_PER_MPA)),
    ),
    neutralAxisDepth: Math.max(...depths),
    neutralAxisRatio: Math.max(...depths.map((depth, i) => depth / piers[i].length)),
  };
}
