import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { takesText } from '../../shell/keyboard.ts';
import { isDialogOpen } from '../../ui/dialog.tsx';
import { toastError } from '../../ui/toast.tsx';
import { droppedFiles, named } from './dropped-files.ts';
import { openFiles } from './open-files.ts';
import './drop-zone.css';

function openText(text: string): Promise<void> {
  return import('../paste/open-text.ts').then((paste) => paste.openText(text)).catch(toastError);
}

function onPaste(event: ClipboardEvent): void {
  const data = event.clipboardData;
  if (!data || event.defaultPrevented || takesText(event.target) || isDialogOpen()) return;
  event.preventDefault();
  const text = data.getData('text/plain');
  void (text === '' ? openFiles(named(data.files)) : openText(text));
}

/** Takes drops and pastes anywhere on the page. */
export function DropZone(): ReactNode {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
    const isOurs = (event: DragEvent): boolean => hasFiles(event) || !takesText(event.target);
    const onDrop = (event: DragEvent): void => {
      setDepth(0);
      if (!event.dataTransfer || !isOurs(event)) return;
      event.preventDefault();
      if (hasFiles(event)) droppedFiles(event.dataTransfer).then(openFiles, toastError);
      else void openText(event.dataTransfer.getData('text/plain'));
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    window.addEventListener('dragenter', (event) => hasFiles(event) && setDepth((n) => n + 1), options);
    window.addEventListener('dragleave', () => setDepth((n) => Math.max(n - 1, 0)), options);
    window.addEventListener('dragover', (event) => isOurs(event) && event.preventDefault(), options);
    window.addEventListener('drop', onDrop, options);
    window.addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    depth > 0 && (
      <div className="drop-zone">
        <div className="plate row">
          <FileUp aria-hidden />
          Drop to open. For a shapefile, bring its .dbf and .prj too.
        </div>
      </div>
    )
  );
}
