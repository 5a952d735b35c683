import type { Analysis, Declarations, MemberNames } from './Analysis';

/** Undefined for a design without a plan. The design is as it was written, and may be wrong in any way. */
function memberNames(design: unknown): MemberNames | undefined {
  const { plan } = Object(design);
  if (!plan) return undefined;
  const walls = Object.keys(Object(plan.walls)).sort();
  const doors = walls.flatMap((wall) => {
    const list: unknown = plan.walls[wall]?.doors;
    return Array.isArray(list) ? list.map((_, i) => `${wall}.${i}`) : [];
  });
  return { walls, doors };
}

function distinct<T extends { name: string }>(items: T[]): T[] {
  return [...new Map(items.map((item) => [item.name, item])).values()];
}

/** The outputs and curves that an analysis gives for any of some designs, each laid over its preset. */
export function declaredFor(analysis: Analysis, designs: unknown[]): Declarations {
  const all = designs.map((design) => {
    const members = memberNames(design);
    return (members && analysis.forPlan?.(members)) ?? analysis;
  });
  if (all.length === 1) return all[0];
  return {
    outputs: distinct(all.flatMap(({ outputs }) => outputs)),
    curves: distinct(all.flatMap(({ curves }) => curves)),
  };
}
