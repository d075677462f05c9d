import { editor, MarkerSeverity, Range, Selection } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { differences } from './differences.ts';
import type { EditorProps, Handover, Span } from './editor-props.ts';
import { LANGUAGE, OPTIONS } from './monaco-setup.ts';

interface Mounted {
  readonly view: editor.IStandaloneCodeEditor;
  readonly model: editor.ITextModel;
}

function rangeOf(model: editor.ITextModel, [start, end]: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function selectionOf(model: editor.ITextModel, [start, end]: Span): Selection {
  return Selection.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Replaces only what differs, so that the scroll position and the caret stay where they are. */
function replaceText({ view, model }: Mounted, text: string): void {
  const old = model.getValue();
  if (old === text) return;
  const replacements = differences(old, text);
  model.applyEdits(
    replacements.map(({ start, end, text: put }) => ({ range: rangeOf(model, [start, end]), text: put })),
  );
  const [{ start, end, text: put }] = replacements;
  if (old.length - (end - start) > Math.min(old.length, text.length) / 2) return;
  view.setPosition(model.getPositionAt(view.hasTextFocus() ? start + put.length : 0));
  view.setScrollTop(0);
}

export function MonacoEditor({ handover, ...props }: EditorProps & { handover: Handover }): ReactNode {
  const { text, error, pointed, selected } = props;
  const container = useRef<HTMLDivElement>(null);
  const writing = useRef(false);
  const [mounted, setMounted] = useState<Mounted>();
  const latest = useEffectEvent(() => props);

  useLayoutEffect(() => {
    if (!container.current) return undefined;
    const model = editor.createModel(latest().text, LANGUAGE);
    model.setEOL(editor.EndOfLineSequence.LF);
    const view = editor.create(container.current, { ...OPTIONS, model, ariaLabel: latest().label });
    model.onDidChangeContent(({ changes }) => {
      const fresh = changes.length === 1 && changes[0].text.length === model.getValueLength();
      if (!writing.current) latest().onChange(model.getValue(), fresh);
    });
    view.onMouseMove(({ target }) => {
      const onText = target.type === editor.MouseTargetType.CONTENT_TEXT;
      latest().onPoint(onText ? model.getOffsetAt(target.position) : undefined);
    });
    view.onMouseLeave(() => latest().onPoint(undefined));
    view.onDidChangeCursorPosition(({ position, reason }) => {
      if (view.hasTextFocus() && reason === editor.CursorChangeReason.Explicit)
        latest().onPoint(model.getOffsetAt(position));
    });
    if (handover.current) {
      view.setSelection(selectionOf(model, handover.current));
      view.focus();
      handover.current = undefined;
    }
    setMounted({ view, model });
    return () => {
      view.dispose();
      model.dispose();
    };
  }, [handover]);

  useLayoutEffect(() => {
    writing.current = true;
    if (mounted) replaceText(mounted, text);
    writing.current = false;
  }, [mounted, text]);

  const [index, message] = [error?.index, error?.message];
  useEffect(() => {
    if (!mounted || index === undefined || message === undefined) return undefined;
    const { model, view } = mounted;
    const start = Math.max(Math.min(index, model.getValueLength() - 1), 0);
    const range = rangeOf(model, [start, start + 1]);
    editor.setModelMarkers(model, LANGUAGE, [{ ...range, message, severity: MarkerSeverity.Error }]);
    const marks = view.createDecorationsCollection([{ range, options: { className: 'text-error' } }]);
    if (!view.hasTextFocus()) view.revealRangeInCenterIfOutsideViewport(range);
    return () => {
      marks.clear();
      editor.setModelMarkers(model, LANGUAGE, []);
    };
  }, [mounted, index, message]);

  useEffect(() => {
    if (!mounted || pointed.length === 0) return undefined;
    const ranges = pointed.map((span) => rangeOf(mounted.model, span));
    const marks = mounted.view.createDecorationsCollection(
      ranges.map((range) => ({ range, options: { className: 'text-pointed' } })),
    );
    if (!container.current?.matches(':hover, :focus-within'))
      mounted.view.revealRangeInCenterIfOutsideViewport(ranges[0], editor.ScrollType.Immediate);
    return () => marks.clear();
  }, [mounted, pointed]);

  useEffect(() => {
    if (!mounted || selected.length === 0) return undefined;
    const { view, model } = mounted;
    const selections = selected.map((span) => selectionOf(model, span));
    view.setSelections(selections);
    view.revealRangeInCenterIfOutsideViewport(selections[0], editor.ScrollType.Immediate);
    return () => {
      if (!model.isDisposed() && !view.hasTextFocus()) view.setPosition(selections[0].getStartPosition());
    };
  }, [mounted, selected]);

  return <div ref={container} className="monaco" />;
}
