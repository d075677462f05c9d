import { Eye, Globe, Magnet, Scan, Shapes, Trash2, X } from 'lucide-react';
import { fit, layerExtent, setViewMode } from '../../canvas/navigation.ts';
import { type BasemapKind, chooseBasemap, useBasemap } from '../../map/basemap-choice.ts';
import type { Command } from '../../shell/feature.ts';
import { setFormat } from '../../state/actions.ts';
import { getWork } from '../../state/store.ts';
import { letter, OPERAND_NAMES, type OperandName, type TextFormat, type WorkLayer } from '../../state/work.ts';
import { useSnapping } from '../edit/snapping/settings.ts';
import { removeLayer, toggleLayer } from '../layers/add.ts';
import { clearOperation, loadOperationExample } from '../operation/actions.ts';
import { descriptionOf } from '../operation/catalogue.ts';

const FORMATS: readonly (readonly [TextFormat, string])[] = [
  ['wkt', 'WKT'],
  ['geojson', 'GeoJSON'],
  ['wkb', 'WKB'],
];

const BASEMAPS: readonly (readonly [BasemapKind, string])[] = [
  ['outline', 'Base map: offline'],
  ['streets', 'Base map: streets, fetched from OpenStreetMap'],
];

function formatCommands(name: OperandName): Command[] {
  return FORMATS.map(([format, label]) => ({
    id: `format ${name} ${format}`,
    title: `Write ${letter(name)} as ${label}`,
    group: 'A and B',
    enabled: () => (getWork()[name].typed?.status ?? 'read') === 'read',
    checked: () => getWork()[name].format === format,
    run: () => setFormat(name, format),
  }));
}

function layerCommands(entry: WorkLayer): Command[] {
  const { id, layer, visible } = entry;
  return [
    { title: `Zoom to ${layer.name}`, icon: Scan, run: () => fit([layerExtent(layer)]) },
    { title: `${visible ? 'Hide' : 'Show'} ${layer.name}`, icon: Eye, run: () => toggleLayer(entry) },
    { title: `Remove ${layer.name}`, icon: Trash2, run: () => removeLayer(entry) },
  ].map((command, i) => ({ ...command, id: `layer ${id} ${i}`, group: 'Layers' }));
}

/** What the page otherwise does through a control in a panel, as it stands now. No menu or key needs these. */
export function controlCommands(): Command[] {
  const { layers, operation } = getWork();
  const description = descriptionOf();
  return [
    ...OPERAND_NAMES.flatMap(formatCommands),
    ...layers.flatMap(layerCommands),
    {
      id: 'clear operation',
      title: 'Clear the operation',
      group: 'Result',
      icon: X,
      enabled: () => operation !== undefined,
      run: clearOperation,
    },
    {
      id: 'operation example',
      title: 'Load the example of this operation',
      group: 'Result',
      icon: Shapes,
      enabled: () => description !== undefined,
      run: () => description && loadOperationExample(description),
    },
    ...(['vertices', 'crossings', 'edges'] as const).map((target) => ({
      id: `snap ${target}`,
      title: `Snap to ${target}`,
      group: 'Tools',
      icon: Magnet,
      checked: () => useSnapping.getState()[target],
      run: () => useSnapping.setState((settings) => ({ [target]: !settings[target] })),
    })),
    ...BASEMAPS.map(([kind, title]) => ({
      id: `basemap ${kind}`,
      title,
      group: 'View',
      icon: Globe,
      checked: () => useBasemap.getState().kind === kind,
      run() {
        chooseBasemap({ kind });
        return setViewMode('map');
      },
    })),
  ];
}
