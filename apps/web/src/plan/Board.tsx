// The drawing board: shows a sketch, and reports what the mouse and the keys do on it.
import { distance, lineLength, type Line, type Point } from '@spandrel/walls/points';
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode, type SVGProps } from 'react';
import { formatNumber } from '../text/format';
import { BOARD, BoardGrid, fitBoard } from './BoardGrid';
import { dragBy, movePart, snap, type Part } from './moves';
import { boxAround, doorOutline, middle, namePlace, wallOutline } from './outlines';
import type { SketchWall } from './Sketch';

export type Tool = 'move' | 'wall' | 'door';

interface Props {
  walls: SketchWall[];
  tool: Tool;
  /** m */
  grid: number;
  zoom: number;
  chosen?: Part;
  onChoose(part?: Part): void;
  onMove(walls: SketchWall[]): void;
  onWall(line: Line): void;
  onDoor(wall: SketchWall, point: Point): void;
  onRemove(part: Part): void;
}

/** From where the button went down to where the mouse is. Without a part, it draws a wall. */
interface Drag extends Line {
  part?: Part;
  alone?: boolean;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Pixels of the board, within which a point snaps, and under which a drag is a click. */
const REACH = 8;
const SLACK = 3;

const showPoint = (point: Point): string => `[${point.map((value) => formatNumber(value, 6)).join(', ')}]`;

export function Board({ walls, tool, grid, zoom, chosen, ...on }: Props): ReactNode {
  const [drag, setDrag] = useState<Drag>();
  const [pointer, setPointer] = useState<Point>();
  const view = fitBoard(walls, zoom);
  const snapping = { grid, reach: REACH / view.scale };
  const isDrag = (line: Line): boolean => lineLength(line) * view.scale > SLACK;
  const dragged = (each: Drag): SketchWall[] =>
    each.part && isDrag(each)
      ? movePart(walls, each.part, dragBy(walls, each.part, each, snapping), each.alone)
      : walls;
  const shown = drag ? dragged(drag) : walls;
  const drawn = drag && !drag.part && { from: drag.from, to: snap(drag.to, walls, snapping) };
  const listed = (points: Point[]): string => points.map((point) => view.toPixels(point).join()).join(' ');

  function pointAt({ currentTarget, clientX, clientY }: PointerEvent<SVGElement>): Point {
    const board = currentTarget.closest('svg') as SVGSVGElement;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(board.getScreenCTM()?.inverse());
    return view.toMetres([x, y]);
  }

  function begin(event: PointerEvent<SVGElement>, part?: Part): void {
    if (event.button !== 0 || drag) return;
    const point = pointAt(event);
    event.stopPropagation();
    event.currentTarget.closest('svg')?.setPointerCapture(event.pointerId);
    const wall = walls.find(({ name }) => name === part?.wall);
    if (tool === 'wall') setDrag({ from: snap(point, walls, snapping), to: point });
    else if (tool === 'door' && wall) on.onDoor(wall, point);
    else if (part) setDrag({ part, from: point, to: point, alone: event.altKey });
    else on.onChoose(undefined);
  }

  function finish(event: PointerEvent<SVGElement>): void {
    if (!drag) return;
    const [point, { from }] = [pointAt(event), drag];
    const to = snap(point, walls, snapping);
    // A wall that was begun by a click waits for a second one.
    if (!drag.part && distance(from, to) === 0) return;
    if (drag.part) on.onMove(dragged({ ...drag, to: point }));
    else on.onWall({ from, to });
    setDrag(undefined);
  }

  function press(event: KeyboardEvent, part: Part, wall: SketchWall): void {
    const arrow = ARROWS[event.key];
    const step = grid * (event.shiftKey ? 10 : 1);
    if (event.ctrlKey || event.metaKey) return;
    if (arrow) on.onMove(movePart(walls, part, [arrow[0] * step, arrow[1] * step], event.altKey));
    else if (event.key === 'Delete' || event.key === 'Backspace') on.onRemove(part);
    else if (event.key.toLowerCase() === 'd') on.onDoor(wall, middle(wall));
    else return;
    event.preventDefault();
  }

  const handle = (part: Part, wall: SketchWall, label: string): Omit<SVGProps<SVGElement>, 'ref'> => ({
    role: 'button',
    tabIndex: 0,
    'aria-label': label,
    'aria-pressed': JSON.stringify(part) === JSON.stringify(chosen),
    onFocus: () => on.onChoose(part),
    onPointerDown: (event) => begin(event, part),
    onKeyDown: (event) => press(event, part, wall),
  });

  const centre = shown.length ? middle(boxAround(shown)) : view.toMetres([0, 0]);
  const active = shown.find(({ name }) => name === chosen?.wall);
  return (
    <>
      <svg
        className={`board ${tool}`}
        viewBox={`0 0 ${BOARD.width} ${BOARD.height}`}
        role="group"
        aria-label="Drawing board"
        tabIndex={-1}
        onPointerDown={(event) => begin(event)}
        onPointerMove={(event) => {
          setPointer(pointAt(event));
          if (drag) setDrag({ ...drag, to: pointAt(event) });
        }}
        onPointerUp={finish}
        onPointerLeave={() => setPointer(undefined)}
        onPointerCancel={() => setDrag(undefined)}
        onKeyDown={({ key }) => key === 'Escape' && setDrag(undefined)}
      >
        <BoardGrid view={view} />
        {shown.map((wall) => {
          const { name, from, to, doors } = wall;
          const { point, angle } = namePlace(wall, centre, 10 / view.scale);
          return (
            <g key={name}>
              <polygon
                className="wall"
                points={listed(wallOutline(wall, shown))}
                {...handle({ wall: name }, wall, `Wall ${name}, from ${showPoint(from)} to ${showPoint(to)}`)}
              />
              {doors.map(({ at }, door) => (
                <polygon
                  key={door}
                  className="door"
                  points={listed(doorOutline(wall, door))}
                  {...handle({ wall: name, door }, wall, `Door ${name}.${door}, at ${formatNumber(at, 6)}`)}
                />
              ))}
              <text className="name" transform={`translate(${view.toPixels(point)}) rotate(${-angle})`}>
                {name}
              </text>
            </g>
          );
        })}
        {shown.flatMap((wall) =>
          (['from', 'to'] as const).map((end) => (
            <circle
              key={`${wall.name} ${end}`}
              // Where ends meet, the mouse takes that of the chosen wall.
              className={
                active &&
                active !== wall &&
                [active.from, active.to].some((each) => distance(each, wall[end]) === 0)
                  ? 'end under'
                  : 'end'
              }
              transform={`translate(${view.toPixels(wall[end])})`}
              r={4}
              {...handle(
                { wall: wall.name, end },
                wall,
                `${end === 'from' ? 'Start' : 'End'} of ${wall.name}, at ${showPoint(wall[end])}`,
              )}
            />
          )),
        )}
        {drawn && <polyline className="drawn" points={listed([drawn.from, drawn.to])} />}
      </svg>
      <p className="spread muted">
        <span role="status">
          {active &&
            `${active.name}: from ${showPoint(active.from)} to ${showPoint(active.to)}, ${formatNumber(lineLength(active), 6)} m long` +
              active.doors.map(({ at }, i) => `; door ${i} at ${formatNumber(at, 6)} m`).join('')}
        </span>
        <span>
          {drawn && `${formatNumber(lineLength(drawn), 6)} m to `}
          {pointer && showPoint(snap(pointer, walls, snapping))}&nbsp;
        </span>
      </p>
    </>
  );
}
