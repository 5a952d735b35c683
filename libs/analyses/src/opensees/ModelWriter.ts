import type { End, Hysteretic, Law, Node } from '@spandrel/mechanics';
import { command, type Statement } from './Language';

/**
 * OpenSees builds modal damping from whichever node of a constraint has the higher tag. So a pier's nodes are
 * numbered from a multiple of this, and the nodes that are tied to them from 1.
 */
const PIER_TAGS = 1_000_000;

/** Gives out tags, and writes each material and each rigid arm once. */
export class ModelWriter {
  readonly statements: Statement[] = [];
  private readonly nodes = new Map<Node, number>();
  private readonly rows: number[] = [];
  private readonly shared = new Map<string, number>();
  private readonly counts = { node: 0, material: 0, element: 0, section: 0 };

  add(name: string, ...args: (number | string)[]): void {
    this.statements.push(command(name, ...args));
  }

  next(kind: keyof ModelWriter['counts']): number {
    return ++this.counts[kind];
  }

  /** A pier's nodes are added from the base up. */
  addNode(node: Node, pier: number, mass: number): void {
    this.rows[pier] = (this.rows[pier] ?? -1) + 1;
    const tag = (pier + 1) * PIER_TAGS + this.rows[pier];
    this.nodes.set(node, tag);
    this.add('node', tag, node.x, node.y);
    if (node.y === 0) this.add('fix', tag, 1, 1, 1);
    if (mass > 0) this.add('mass', tag, mass, 0, 0);
  }

  tagOf(node: Node): number {
    const tag = this.nodes.get(node);
    if (tag === undefined) throw new Error('a member ends at a node that was not written');
    return tag;
  }

  arm({ node, dx = 0, dy = 0 }: End): number {
    return this.once(['arm', this.tagOf(node), dx, dy], 'node', (tag) => {
      this.add('node', tag, node.x + dx, node.y + dy);
      this.add('rigidLink', 'beam', this.tagOf(node), tag);
    });
  }

  elastic(stiffness: number): number {
    return this.uniaxial('Elastic', stiffness);
  }

  material(law: Law): number {
    return law.law === 'kent-park'
      ? this.uniaxial('Concrete01', -law.strength, -law.peakStrain, -law.residual, -law.residualStrain)
      : this.uniaxial('Steel02', law.strength, law.modulus, law.hardening, law.r0, law.c1, law.c2);
  }

  /** With no pinching, damage or loss of stiffness. */
  hinge({ points }: Hysteretic): number {
    const backbone = [1, -1].flatMap((sign) =>
      points.flatMap(([slip, shear]) => [sign * shear, sign * slip]),
    );
    return this.uniaxial('Hysteretic', ...backbone, 1, 1, 0, 0, 0);
  }

  element(type: string, ...args: (number | string)[]): number {
    const tag = this.next('element');
    this.add('element', type, tag, ...args);
    return tag;
  }

  private uniaxial(type: string, ...constants: number[]): number {
    return this.once([type, ...constants], 'material', (tag) =>
      this.add('uniaxialMaterial', type, tag, ...constants),
    );
  }

  private once(key: (number | string)[], kind: 'node' | 'material', write: (tag: number) => void): number {
    let tag = this.shared.get(key.join());
    if (tag === undefined) {
      this.shared.set(key.join(), (tag = this.next(kind)));
      write(tag);
    }
    return tag;
  }
}
