import { type ClipboardEvent, type ReactNode, useMemo, useRef } from 'react';
import { vertexAtIndex } from '../../formats/vertex-ranges.ts';
import { typeText } from '../state/actions.ts';
import { useFindings, useOpenedText } from '../state/inspection.ts';
import { type Highlight, hover, usePointing } from '../state/pointing.ts';
import { useWork } from '../state/store.ts';
import { LARGE_TEXT, SUMMARY_LENGTH } from '../state/text-size.ts';
import { letter, type OperandName } from '../state/work.ts';
import { Button } from '../ui/button.tsx';
import { useThrottled } from '../ui/use-throttled.ts';
import type { Span } from './editor-props.ts';
import { spansOf } from './spans.ts';
import { TextEditor } from './text-editor.tsx';

const PLACEHOLDERS: Record<OperandName, string> = {
  a: 'Paste or type WKT, GeoJSON or hex WKB',
  b: 'A second geometry, to overlay or compare',
};

const [LONG_TEXT, TEXT_INTERVAL] = [3000, 300];
const NO_SPANS: readonly Span[] = [];

function useSpans(name: OperandName, highlight: Highlight | undefined): readonly Span[] {
  const { inspection, geometry, current } = useFindings(name);
  const applies = current && highlight?.subject === name && highlight.geometry === geometry;
  const [ranges, sites] = applies ? [inspection?.ranges, highlight.sites] : [];
  return useMemo(() => (ranges && sites ? spansOf(ranges, sites) : NO_SPANS), [ranges, sites]);
}

/** The text of A or B, linked to the canvas; or how it starts, if it is too large to edit smoothly. */
export function OperandText({ name }: { name: OperandName }): ReactNode {
  const { typed, geometry } = useWork((work) => work[name]);
  const findings = useFindings(name);
  const opened = useOpenedText((state) => state[name]);
  const pointed = useSpans(
    name,
    usePointing((state) => state.hovered),
  );
  const selected = useSpans(
    name,
    usePointing((state) => state.problem ?? state.selected),
  );

  const written = typed || !geometry ? undefined : findings.inspection?.written;
  const text = useLastText(typed?.text ?? (geometry ? written?.text : ''));
  const summarised = typed ? text.length > LARGE_TEXT && !opened : written?.complete === false;
  const error =
    typed?.status === 'unreadable' && typed.index !== undefined
      ? { index: typed.index, message: typed.message }
      : undefined;

  // Laying out a long text takes an editor longer than a frame. What the user types is never held back.
  const latest = useMemo(() => ({ text, pointed, selected }), [text, pointed, selected]);
  const shown = useThrottled(latest, !typed && text.length > LONG_TEXT ? TEXT_INTERVAL : 0);

  const onPoint = (index: number | undefined): void => {
    const { inspection, current } = findings;
    const found =
      current && index !== undefined && inspection?.ranges ? vertexAtIndex(inspection.ranges, index) : undefined;
    hover(found && geometry && { subject: name, geometry, sites: [{ ...found, vertices: [found.vertex] }] });
  };
  // An editor would take seconds to lay out a very large text, so that goes straight into the work.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (pasted.length <= LARGE_TEXT && !summarised) return;
    event.preventDefault();
    event.stopPropagation();
    useOpenedText.setState({ [name]: false });
    typeText(name, pasted, true);
  };

  return (
    <div className="pane-text" onPasteCapture={onPaste}>
      {summarised ? (
        <div className="text-summary" tabIndex={-1}>
          <p className="mono">{text.slice(0, SUMMARY_LENGTH)}</p>
          <div className="row">
            <span className="faint grow">{written?.refusal ?? 'Too large to edit smoothly.'}</span>
            {!written?.refusal && (
              <Button small onClick={() => useOpenedText.setState({ [name]: true })}>
                Open the text
              </Button>
            )}
          </div>
        </div>
      ) : (
        <TextEditor
          label={`Text of ${letter(name)}`}
          {...{ ...shown, error, onPoint }}
          onChange={(next, fresh) => typeText(name, next, fresh)}
        />
      )}
      {text === '' && !summarised && <div className="placeholder mono">{PLACEHOLDERS[name]}</div>}
    </div>
  );
}

/** Keeps the last text on show for the moment in which a worker writes the next. */
function useLastText(text: string | undefined): string {
  const last = useRef('');
  if (text !== undefined) last.current = text;
  return last.current;
}
