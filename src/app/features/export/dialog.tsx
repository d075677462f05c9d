import { Copy, Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { EXPORT_FORMATS, type ExportFormat, FORMAT_NAMES } from '../../../formats/export/formats.ts';
import { featureOf, layerOf } from '../../../formats/layer.ts';
import { recall, remember } from '../../state/preferences.ts';
import { getWork } from '../../state/store.ts';
import { type Target, targetsOf } from '../../state/targets.ts';
import { Button } from '../../ui/button.tsx';
import { copyText } from '../../ui/clipboard.ts';
import { Checkbox, Field, NumberInput, Select } from '../../ui/controls.tsx';
import { closeDialog, Dialog, showDialog } from '../../ui/dialog.tsx';
import { download } from '../../ui/download.ts';
import { Notice, Spinner } from '../../ui/notice.tsx';
import { withProgress } from '../../ui/toast.tsx';
import { useDimming } from '../../ui/use-dimming.ts';
import { useTask } from '../../workers/live.ts';
import { workerTasks } from '../../workers/pool.ts';
import { resultGeometry } from '../operation/outcome.ts';
import type { ExportRequest } from './export.tasks.ts';
import './export.css';

const tasks = workerTasks<typeof import('./export.tasks.ts')>('export');
const FORMAT_OPTIONS = FORMAT_NAMES.map((value) => ({ value, label: EXPORT_FORMATS[value].title }));

export function showExport(id: string | undefined): void {
  const work = getWork();
  const targets = targetsOf(work);
  const result = resultGeometry();
  if (result) {
    const layer = layerOf([featureOf(result)], { name: 'result', prj: work.a.prj, bare: true });
    targets.splice(targets.length - work.layers.length, 0, { id: 'result', label: 'The result', layer });
  }
  if (targets.length > 0) showDialog(<ExportDialog targets={targets} first={id} />);
}

function ExportDialog({ targets, first }: { targets: readonly Target[]; first: string | undefined }): ReactNode {
  const [id, setId] = useState(first);
  const { layer, label } = targets.find((target) => target.id === id) ?? targets[0];
  const [format, setFormat] = useState<ExportFormat>(
    () => FORMAT_NAMES.find((name) => name === recall('export-format')) ?? 'geojson',
  );
  const [decimals, setDecimals] = useState<number>();
  const [asBytes, setAsBytes] = useState(false);
  const [wantsLonLat, setWantsLonLat] = useState(false);

  const { kind, extension, summary } = EXPORT_FORMATS[format];
  const canBeBytes = kind === 'hex' && layer.features.length === 1;
  const canMove = layer.srid !== 4326 && (layer.srid !== undefined || layer.prj !== undefined);
  const binary = canBeBytes && asBytes;
  const request = useMemo<ExportRequest>(
    () => ({
      layer,
      format,
      lonLat: canMove && wantsLonLat,
      options: { binary, decimals: kind === 'text' ? decimals : undefined },
    }),
    [layer, format, canMove, wantsLonLat, binary, kind, decimals],
  );
  const { answer, pending } = useTask(tasks.plan, request);
  const plan = answer?.status === 'done' ? answer.value : undefined;
  const isReady = plan !== undefined && !pending;

  const finish = async (use: (file: Blob) => unknown): Promise<void> => {
    closeDialog();
    remember('export-format', format);
    await withProgress(`Writing ${layer.name}`, async (options) => use(await tasks.write(request, options)));
  };
  const footer = (
    <>
      <Button
        icon={Copy}
        disabled={!isReady || kind === 'binary' || binary}
        onClick={() =>
          finish(async (file) =>
            copyText(
              (await file.text()).trimEnd(),
              label.replace(/^(The|Layer) /, (word) => word.toLowerCase()),
            ),
          )
        }
      >
        Copy
      </Button>
      <Button
        variant="primary"
        icon={Download}
        disabled={!isReady}
        onClick={() =>
          finish((file) => download(`${layer.name}.${binary && extension === 'txt' ? 'bin' : extension}`, file))
        }
      >
        Download
      </Button>
    </>
  );
  const dimming = useDimming(pending);
  return (
    <Dialog title="Export" width={540} footer={footer}>
      <Field label="What">
        <Select
          label="What to export"
          value={id}
          options={targets.map((each) => ({ value: each.id, label: each.label }))}
          onChange={setId}
        />
      </Field>
      <Field label="Format" hint={summary[0].toUpperCase() + summary.slice(1)}>
        <Select<ExportFormat> label="Format" value={format} options={FORMAT_OPTIONS} onChange={setFormat} />
      </Field>
      {kind === 'text' && (
        <Field label="Decimals">
          <NumberInput
            label="Decimal places"
            placeholder="Every digit"
            value={decimals}
            onChange={setDecimals}
            onClear={() => setDecimals(undefined)}
          />
        </Field>
      )}
      {canBeBytes && (
        <Checkbox checked={asBytes} onChange={setAsBytes}>
          Write bytes, not hex
        </Checkbox>
      )}
      {canMove && (
        <Checkbox checked={wantsLonLat} onChange={setWantsLonLat}>
          Reproject to longitude and latitude (WGS 84)
        </Checkbox>
      )}
      <div className={`stack export-plan ${dimming}`} aria-busy={pending}>
        {!answer && <Spinner />}
        {answer?.status === 'failed' && <Notice tone="error">{answer.failure.message}</Notice>}
        {plan?.losses.length === 0 && <Notice tone="success">Nothing is lost in this format.</Notice>}
        {plan && plan.losses.length > 0 && (
          <Notice tone="warning">
            <ul aria-label="What is lost or changed">
              {plan.losses.map((loss) => (
                <li key={loss}>{loss}</li>
              ))}
            </ul>
          </Notice>
        )}
        {plan?.start && <pre className="mono export-start">{plan.start}</pre>}
      </div>
    </Dialog>
  );
}
