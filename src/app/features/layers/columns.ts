import { attributeOf, type Layer, type Value } from '../../../formats/layer.ts';
import { valueText } from '../../../layers/columns.ts';
import type { LayerCheck } from './validating.ts';

export interface Column {
  /** Unlike a title, it differs from that of every field. */
  readonly key: string;
  readonly title: string;
  /** In pixels. */
  readonly width: number;
  readonly isNumeric?: boolean;
  value(index: number): Value;
}

export const VALIDITY = 'validity';

/** Widths come from so many rows, spread over the layer. */
const SAMPLED_ROWS = 100;

/** The feature's number, its validity and its type, and then its attributes. */
export function columnsOf({ features, fields }: Layer, check: LayerCheck | undefined): Column[] {
  const step = Math.ceil(features.length / SAMPLED_ROWS);
  const sample = Array.from({ length: Math.ceil(features.length / step) }, (_, i) => features[i * step]);
  return [
    {
      key: 'number',
      title: '#',
      width: 24 + 8 * String(features.length).length,
      isNumeric: true,
      value: (index) => index,
    },
    {
      key: VALIDITY,
      title: 'Validity',
      width: 88,
      value: (index) => (features[index].geometry && check?.counts[index]) ?? null,
    },
    { key: 'type', title: 'Type', width: 124, value: (index) => features[index].geometry?.type ?? 'No shape' },
    ...fields.map(({ name, type }): Column => {
      const letters = Math.max(
        name.length + 2,
        ...sample.map((feature) => valueText(attributeOf(feature, name)).length),
      );
      return {
        key: `field ${name}`,
        title: name,
        width: Math.min(12 + 7.5 * letters, 280),
        isNumeric: type === 'integer' || type === 'number',
        value: (index) => attributeOf(features[index], name),
      };
    }),
  ];
}
