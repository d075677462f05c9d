import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Layer } from '../../../formats/layer.ts';
import { counted } from '../../../formats/text/wording.ts';
import { showTab } from '../../shell/layout.ts';
import { workLayer } from '../../state/actions.ts';
import { change } from '../../state/store.ts';
import type { WorkLayer } from '../../state/work.ts';
import { Button } from '../../ui/button.tsx';
import { closeDialog, Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Busy } from '../../ui/progress.tsx';
import { toast } from '../../ui/toast.tsx';
import { prepareWorker, type TaskOptions } from '../../workers/pool.ts';
import { describeFailure, isCancellation, type Progress } from '../../workers/task.ts';
import { useListedLayer } from '../layers/add.ts';
import './query.css';

interface QueryDialogProps {
  title: string;
  description: string;
  width?: number;
  /** The word on the main button. */
  action: string;
  /** The name of the new layer. */
  name: string;
  /** The layer that the new one would cover, which is then hidden. */
  source: WorkLayer;
  run(options: TaskOptions): Promise<Layer>;
  children: ReactNode;
}

function addResult(layer: Layer, source: WorkLayer): void {
  const added = workLayer(layer);
  change(`Make ${layer.name}`, (work) => ({
    ...work,
    layers: [...work.layers.map((entry) => (entry.id === source.id ? { ...entry, visible: false } : entry)), added],
  }));
  useListedLayer.setState({ id: added.id });
  showTab('features');
  const made = `Made ${layer.name}, with ${counted(layer.features.length, 'feature')}.`;
  toast([made, ...layer.notes].join(' '), { tone: layer.notes.length > 0 ? 'warning' : 'success' });
}

/** A form that makes a new layer. It stays open, as it was filled in, if that fails. */
export function QueryDialog({ action, name, source, run, children, ...dialog }: QueryDialogProps): ReactNode {
  const [running, setRunning] = useState<{ since: number; progress?: Progress }>();
  const [failure, setFailure] = useState<string>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => prepareWorker('query'), []);
  useEffect(() => () => controller.current?.abort(), []);
  const start = async (): Promise<void> => {
    const since = performance.now();
    controller.current = new AbortController();
    setFailure(undefined);
    setRunning({ since });
    try {
      const layer = await run({
        signal: controller.current.signal,
        onProgress: (progress) => setRunning({ since, progress }),
      });
      closeDialog();
      addResult({ ...layer, name }, source);
    } catch (error) {
      if (!isCancellation(error)) setFailure(describeFailure(error).message);
      setRunning(undefined);
    }
  };
  const footer = running ? (
    <Busy title="Working" {...running} onCancel={() => controller.current?.abort()} />
  ) : (
    <Button variant="primary" onClick={start}>
      {action}
    </Button>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      {children}
      {failure && <Notice tone="error">{failure}</Notice>}
    </Dialog>
  );
}
