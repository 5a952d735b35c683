import type { Field } from '@spandrel/base';
import { useState, type ReactNode } from 'react';
import { FieldTree } from '../draft/FieldTree';
import { type Editing } from '../draft/StudyText';
import { ValueEntry } from '../draft/ValueEntry';
import { WALLS } from './Sketch';

interface Props extends Editing {
  /** Those of one wall. */
  fields: Field[];
  name: string;
  /** The names of all walls. */
  taken: string[];
  onRename(name: string): void;
}

const ENDS = { from: 'Start', to: 'End' };

/** The boxes of one wall: its name, its ends, and the rest of its fields. */
export function WallFields({ fields, name, taken, onRename, text, set }: Props): ReactNode {
  const [typed, setTyped] = useState(name);
  const path = [...WALLS, name];
  const wanted = typed.trim();
  const isTaken = wanted !== name && taken.includes(wanted);
  const rename = (): void => void (wanted && wanted !== name && !isTaken && onRename(wanted));
  function setEnd(end: string, axis: number, value: unknown): void {
    // An emptied box keeps its place, so that y is never taken for x.
    set(
      [...path, end],
      [0, 1].map((each) => (each === axis ? value : text.get([...path, end, each])) ?? null),
    );
  }
  return (
    <div className="item" role="group" aria-label={`Fields of wall ${name}`}>
      <div className="tree">
        <div className="fields">
          <label>
            <span className={isTaken ? 'alarm' : undefined}>
              {isTaken ? 'Name; another wall has it' : 'Name'}
            </span>
            <input
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
              onBlur={rename}
              onKeyDown={({ key }) => key === 'Enter' && rename()}
            />
          </label>
          {Object.entries(ENDS).flatMap(([end, label]) =>
            [0, 1].map((axis) => (
              <label key={end + axis}>
                <span>{`${label} ${'xy'[axis]} (m)`}</span>
                <ValueEntry
                  path={[...path, end, axis]}
                  value={text.get([...path, end, axis]) ?? undefined}
                  onValue={(value) => setEnd(end, axis, value)}
                />
              </label>
            )),
          )}
        </div>
        <FieldTree
          text={text}
          set={set}
          fields={fields.filter((field) => !(field.name.split('.')[0] in ENDS))}
          path={path}
        />
      </div>
    </div>
  );
}
