import { type ReactNode, useRef, useState } from 'react';
import { readRules } from '../../../layers/rules/read-rules.ts';
import { readRulesText, writeRulesText } from '../../../layers/rules/rule-text.ts';
import {
  allowedTypes,
  DOCUMENT_KINDS,
  documentOf,
  GEOJSON_TYPES,
  type GeoJsonType,
  type Rules,
} from '../../../layers/rules/rules.ts';
import { showTab } from '../../shell/layout.ts';
import { change, getWork } from '../../state/store.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox, Field } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { download } from '../../ui/download.ts';
import { Notice } from '../../ui/notice.tsx';
import { describeFailure } from '../../workers/task.ts';
import { OpenChoice, RangeField, TypeRulesForm } from './type-rules-form.tsx';
import './rules.css';

function RulesDialog({ first }: { first: Rules }): ReactNode {
  const [rules, setRules] = useState(first);
  const [scope, setScope] = useState<GeoJsonType>();
  const [failure, setFailure] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const types = allowedTypes(rules);
  const attempt = (action: () => unknown) => async (): Promise<void> => {
    try {
      await action();
    } catch (error) {
      setFailure(describeFailure(error).message);
    }
  };
  const keep = (): void => {
    const checked = readRules(JSON.parse(JSON.stringify(rules)));
    change('Change the rules', (work) => ({ ...work, rules: checked }));
    closeDialog();
    showTab('rules');
  };
  const open = async (): Promise<void> => {
    const file = picker.current?.files?.[0];
    if (file) showDialog(<RulesDialog first={readRulesText(await file.text())} />);
  };
  const footer = (
    <>
      <input ref={picker} type="file" accept=".json" hidden aria-label="Rules file" onChange={attempt(open)} />
      <Button onClick={() => picker.current?.click()}>Open…</Button>
      <Button onClick={attempt(() => download('rules.json', new Blob([writeRulesText(readRules(rules))])))}>
        Save as a file
      </Button>
      <Button variant="primary" onClick={attempt(keep)}>
        Apply
      </Button>
    </>
  );
  return (
    <Dialog
      title="Rules for an API’s GeoJSON"
      description="What is left open is not restricted."
      width={620}
      footer={footer}
    >
      <Field label="Document">
        <OpenChoice
          label="Document"
          open={`${documentOf({ ...rules, document: undefined })}, as the rules imply`}
          choices={DOCUMENT_KINDS.map((kind) => [kind, kind])}
          value={rules.document}
          onChange={(document) => setRules({ ...rules, document })}
        />
      </Field>
      <Field label="Types">
        <div className="row wrap rule-switches">
          {GEOJSON_TYPES.map((type) => (
            <Checkbox
              key={type}
              checked={types.includes(type)}
              onChange={(allowed) =>
                setRules({
                  ...rules,
                  types: GEOJSON_TYPES.filter((each) => (each === type ? allowed : types.includes(each))),
                })
              }
            >
              {type}
            </Checkbox>
          ))}
        </div>
      </Field>
      <RangeField
        label="Features"
        help="Of a FeatureCollection."
        value={rules.features}
        onChange={(features) => setRules({ ...rules, features })}
      />
      <Field label="Also">
        <div className="row wrap rule-switches">
          <Checkbox checked={rules.bbox === true} onChange={(bbox) => setRules({ ...rules, bbox })}>
            Require a bbox
          </Checkbox>
          <Checkbox
            checked={rules.onlyListedProperties === true}
            onChange={(onlyListedProperties) => setRules({ ...rules, onlyListedProperties })}
          >
            Refuse properties that are not listed
          </Checkbox>
        </div>
      </Field>
      <hr className="rule-divider" />
      <Field label="Rules for">
        <OpenChoice
          label="Rules for"
          open="All types"
          choices={allowedTypes(rules, true).map((type) => [
            type,
            rules.perType?.[type] ? `${type} (has its own)` : type,
          ])}
          value={scope}
          onChange={(next) => setScope(next)}
        />
      </Field>
      <TypeRulesForm
        key={scope}
        inherits={scope !== undefined}
        value={scope ? (rules.perType?.[scope] ?? {}) : rules}
        onChange={(next) => setRules(scope ? { ...rules, perType: { ...rules.perType, [scope]: next } } : next)}
      />
      {failure && <Notice tone="error">{failure}</Notice>}
    </Dialog>
  );
}

export function editRules(): void {
  showDialog(<RulesDialog first={getWork().rules ?? {}} />);
}
