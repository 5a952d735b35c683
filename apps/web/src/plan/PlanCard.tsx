// The part of the form in which a plan is drawn. Every stroke is a change to the study file.
import { lineLength, type Line, type Point } from '@spandrel/walls/points';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { Catalogue } from '../draft/answers';
import { FieldTree, within } from '../draft/FieldTree';
import { isRecord, StudyText, type Editing } from '../draft/StudyText';
import type { Drafting } from '../draft/useDraft';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Board, type Tool } from './Board';
import { freeName, placeDoor, type Part } from './moves';
import { boxAround, middle } from './outlines';
import {
  readSketch,
  WALLS,
  withChanges,
  writeMove,
  writeOutPreset,
  type Change,
  type SketchWall,
} from './Sketch';
import { WallFields } from './WallFields';

interface Props extends Editing, Pick<Drafting, 'change' | 'undo'> {
  catalogue: Catalogue;
  /** What the server last made of the design, by dotted path. */
  implied: Map<string, unknown>;
}

const TOOLS: Record<Tool, [label: string, hint: string]> = {
  move: [
    'Move',
    'Drag a wall, an end or a door; with Alt, what is joined to it stays. Or Tab to it: arrows move it (ten steps with Shift), D adds a door, Delete removes it.',
  ],
  wall: [
    'Draw walls',
    'Drag along the centre line, or click its two ends. Ends snap to other walls. Escape cancels.',
  ],
  door: ['Place doors', 'Click a wall where the centre of the door goes.'],
};

/** m */
const GRIDS = ['0.05', '0.1', '0.25', '0.5', '1'];
const NEW = { door: 1.5, wall: 4, apart: 2 };

function PlanEditor({
  catalogue,
  implied,
  preset,
  change,
  undo,
  ...file
}: Props & { preset?: object }): ReactNode {
  const [tool, setTool] = useState<Tool>('move');
  const [grid, setGrid] = useState('0.25');
  const [zoom, setZoom] = useState(1);
  const [chosen, choose] = useState<Part>();
  const frame = useRef<HTMLDivElement>(null);
  const writeOut = useMemo(() => writeOutPreset(file.text, preset), [file.text, preset]);
  const text = useMemo(() => withChanges(file.text, writeOut), [writeOut]);
  const walls = readSketch(text, implied);
  const written = text.get(WALLS);
  const names = Object.keys(isRecord(written) ? written : {});
  const current = chosen && names.includes(chosen.wall) ? chosen : undefined;

  /** A preset's wall cannot be taken away, so the first stroke writes the preset out. */
  function edit(changes: Change[], place?: string): void {
    if (changes.length === 0) return;
    const changed = (source: string): string =>
      withChanges(new StudyText(source), [...writeOut, ...changes]).source;
    change((draft) => ({ ...draft, source: changed(draft.source) }), place);
  }

  function addWall({ from, to }: Line): void {
    const wall = freeName(names);
    edit([[[...WALLS, wall], { from, to }]]);
    choose({ wall });
  }

  function addWallBeside(): void {
    const { from, to } = walls.length ? boxAround(walls) : { from: [0, 0], to: [-NEW.apart, 0] };
    const x = to[0] + NEW.apart;
    addWall({ from: [x, from[1]], to: [x, from[1] + NEW.wall] });
  }

  function writeDoors(wall: string, alter: (doors: unknown[]) => unknown[]): void {
    const path = [...WALLS, wall, 'doors'];
    const before = text.get(path);
    const doors = alter(Array.isArray(before) ? before : []);
    edit([[path, doors.length ? doors : undefined]]);
  }

  function addDoor(wall: SketchWall, point: Point): void {
    if (lineLength(wall) === 0) return;
    const at = placeDoor(wall, point, NEW.door, Number(grid));
    writeDoors(wall.name, (doors) => [...doors, { at, width: NEW.door }]);
    choose({ wall: wall.name, door: wall.doors.length });
  }

  function remove({ wall, door }: Part): void {
    if (door === undefined) edit([[[...WALLS, wall], undefined]]);
    else writeDoors(wall, (doors) => doors.filter((_, i) => i !== door));
    choose({ wall });
    // The focus would go with what is removed, and Ctrl+Z with it.
    frame.current?.querySelector('svg')?.focus();
  }

  const drawn = walls.find(({ name }) => name === current?.wall);
  const fields = within(catalogue.design, 'plan');
  const controls = (
    <>
      <span className="segments">
        {Object.entries(TOOLS).map(([name, [label]]) => (
          <button key={name} aria-pressed={name === tool} onClick={() => setTool(name as Tool)}>
            {label}
          </button>
        ))}
      </span>
      <Choice label="Grid (m)" value={grid} options={GRIDS.map((name) => ({ name }))} onChange={setGrid} />
      <span className="segments">
        <button aria-label="Zoom out" disabled={zoom < 0.2} onClick={() => setZoom(zoom / 1.4)}>
          −
        </button>
        <button aria-label="Zoom in" disabled={zoom > 1.3} onClick={() => setZoom(zoom * 1.4)}>
          +
        </button>
      </span>
    </>
  );
  return (
    <Card title="Walls in plan" controls={controls}>
      <div
        ref={frame}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'z' && (ctrlKey || metaKey) && undo?.()}
      >
        <Board
          {...{ walls, tool, zoom }}
          grid={Number(grid)}
          chosen={current}
          onChoose={choose}
          onMove={(moved) => edit(writeMove(walls, moved))}
          onWall={addWall}
          onDoor={addDoor}
          onRemove={remove}
        />
      </div>
      <p className="note">{TOOLS[tool][1]}</p>
      {walls.length < names.length && (
        <p className="caution">
          Not drawn until the ends are known:{' '}
          {names.filter((name) => !walls.some((wall) => wall.name === name)).join(', ')}
        </p>
      )}
      <div className="controls">
        <Choice
          label="Wall"
          none="–"
          value={current?.wall ?? ''}
          options={names.map((name) => ({ name }))}
          onChange={(wall) => choose(wall ? { wall } : undefined)}
        />
        <button onClick={addWallBeside}>Add a wall</button>
        <button disabled={!drawn} onClick={() => drawn && addDoor(drawn, middle(drawn))}>
          Add a door
        </button>
        <button disabled={!current} onClick={() => current && remove(current)}>
          Remove the {current?.door === undefined ? 'wall' : 'door'}
        </button>
      </div>
      {current && (
        <WallFields
          key={current.wall}
          text={text}
          set={(path, value) => edit([[path, value]], JSON.stringify(path))}
          fields={within(fields, 'walls.*')}
          name={current.wall}
          taken={names}
          onRename={(wall) => {
            edit([
              [[...WALLS, wall], text.get([...WALLS, current.wall])],
              [[...WALLS, current.wall], undefined],
            ]);
            choose({ wall });
          }}
        />
      )}
      <FieldTree
        {...file}
        fields={fields.filter(({ name }) => !name.startsWith('walls.'))}
        path={['design', 'plan']}
        implied={implied}
      />
    </Card>
  );
}

export function PlanCard(props: Props): ReactNode {
  const { catalogue, text, set } = props;
  const named = String(text.get(['design', 'preset']));
  const preset = Object.hasOwn(catalogue.planPresets, named) ? catalogue.planPresets[named] : undefined;
  if (preset || text.get(['design', 'plan']) !== undefined) return <PlanEditor {...props} preset={preset} />;
  return (
    <Card title="Walls in plan">
      <div className="controls">
        <span className="muted">For any layout in three dimensions, begin from a core and redraw it:</span>
        {Object.keys(catalogue.planPresets).map((name) => (
          <button key={name} onClick={() => set(['design', 'preset'], name)}>
            {name}
          </button>
        ))}
      </div>
    </Card>
  );
}
