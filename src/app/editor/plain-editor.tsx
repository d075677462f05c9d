import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import type { EditorProps, Handover } from './editor-props.ts';

/** The editor until Monaco has loaded, and for good if it cannot. */
export function PlainEditor({ handover, ...props }: EditorProps & { handover: Handover }): ReactNode {
  const { label, text, error, selected, onChange, onPoint } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const allSelected = useRef(false);
  useLayoutEffect(() => {
    const element = field.current;
    if (!element) return undefined;
    element.addEventListener('beforeinput', () => {
      allSelected.current = element.selectionEnd - element.selectionStart === element.value.length;
    });
    return () => {
      if (document.activeElement === element) handover.current = [element.selectionStart, element.selectionEnd];
    };
  }, [handover]);
  useEffect(() => {
    if (selected.length > 0) field.current?.setSelectionRange(...selected[0]);
  }, [selected]);
  return (
    <textarea
      ref={field}
      className="plain-editor mono"
      aria-label={label}
      aria-invalid={error !== undefined}
      spellCheck={false}
      autoCapitalize="off"
      value={text}
      onChange={(event) => onChange(event.target.value, allSelected.current)}
      onSelect={(event) => onPoint(event.currentTarget.selectionStart)}
    />
  );
}
