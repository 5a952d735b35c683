import { useState, type ComponentProps, type ReactNode } from 'react';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { chosenAnalyses } from './AnalysesCard';
import { FieldTree, Group } from './FieldTree';
import { HazardFields } from './HazardCard';
import { addedRecord, levelNames } from './records';
import { isRecord, type Editing } from './StudyText';
import { ValueEntry } from './ValueEntry';

type Props = Omit<ComponentProps<typeof HazardFields>, 'root'>;

const LEVELS = ['hazard', 'levels'];

function Level({ name, ...props }: Props & { name: string }): ReactNode {
  const { catalogue, files } = props;
  const root = [...LEVELS, name];
  const written = props.text.get(root);
  // A level may be written as its factor alone, and one whose last field is cleared is still a level.
  const text = isRecord(written) ? props.text : props.text.with(root, { factor: written ?? undefined });
  const set: Editing['set'] = (path, value) => props.set(root, text.with(path, value).get(root) ?? {});
  const has = (key: string): boolean => text.get([...root, key]) !== undefined;
  return (
    <div className="item" role="group" aria-label={`Level ${name}`}>
      <h4>{name}</h4>
      <button
        className="quiet"
        aria-label={`Remove the level ${name}`}
        onClick={() => props.set(root, undefined)}
      >
        ✕
      </button>
      <div className="tree">
        <div className="fields">
          <label>
            <span>Factor on the spectrum and the records</span>
            <ValueEntry
              path={[...root, 'factor']}
              value={text.get([...root, 'factor'])}
              placeholder="1"
              onValue={(factor) => set([...root, 'factor'], factor)}
            />
          </label>
        </div>
        <Group
          title="Its own spectrum, scaling or records"
          open={['spectrum', 'scaling', 'records'].some(has)}
        >
          <HazardFields {...props} text={text} set={set} root={root} />
          {files.length > 0 && (
            <Choice
              bare
              acts
              label={`Add an upload to ${name}`}
              none="Add an uploaded record…"
              value=""
              options={files}
              onChange={(file) => set(...addedRecord(text, { file }, root))}
            />
          )}
        </Group>
        {chosenAnalyses(catalogue, text).map(
          ({ name, label, options }) =>
            options.length > 0 && (
              <Group
                key={name}
                title={`Its own options: ${label}`}
                open={false}
                path={[...root, 'analyses', name]}
              >
                <FieldTree text={text} set={set} fields={options} path={[...root, 'analyses', name]} />
              </Group>
            ),
        )}
      </div>
    </div>
  );
}

export function LevelsCard(props: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const names = levelNames(props.text);
  const name = typed.trim();
  return (
    <Card
      title="Levels of hazard"
      note="With levels, every variant is analysed and judged at each. A level takes from the hazard what it does not set."
    >
      {names.map((each) => (
        <Level key={each} {...props} name={each} />
      ))}
      <form
        className="inline"
        onSubmit={(event) => {
          event.preventDefault();
          props.set([...LEVELS, name], { factor: 1 });
          setTyped('');
        }}
      >
        <input
          aria-label="Name of a new level"
          placeholder="service, mce, …"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button disabled={!name || names.includes(name)}>Add a level</button>
      </form>
    </Card>
  );
}
