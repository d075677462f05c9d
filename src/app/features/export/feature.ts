import { Download, FileImage } from 'lucide-react';
import type { Command, Feature } from '../../shell/feature.ts';
import { getWork } from '../../state/store.ts';
import { isBlank, usableGeometry } from '../../state/work.ts';
import { useListedLayer } from '../layers/add.ts';
import { resultGeometry } from '../operation/outcome.ts';

function exporting(id: string, what: string, target: () => string | undefined): Command {
  return {
    id: `export-${id}`,
    title: `Export ${what}…`,
    group: 'Export',
    menu: 'export',
    icon: Download,
    enabled: () => target() !== undefined,
    run: async () => (await import('./dialog.tsx')).showExport(target()),
  };
}

function picturing(kind: 'SVG' | 'PNG'): Command {
  return {
    id: `export-${kind.toLowerCase()}`,
    title: `Save the view as ${kind}`,
    group: 'Picture',
    menu: 'export',
    icon: FileImage,
    enabled: () => !isBlank(getWork()),
    run: async () => (await import('./picture.ts')).savePicture(kind),
  };
}

function listedLayer(): string | undefined {
  const { layers } = getWork();
  return (layers.find(({ id }) => id === useListedLayer.getState().id) ?? layers.at(-1))?.id;
}

export const feature: Feature = {
  order: 16,
  commands: [
    exporting('a', 'A', () => usableGeometry(getWork().a) && 'a'),
    exporting('b', 'B', () => usableGeometry(getWork().b) && 'b'),
    exporting('result', 'the result', () => resultGeometry() && 'result'),
    exporting('layer', 'a layer', listedLayer),
    picturing('SVG'),
    picturing('PNG'),
  ],
};
