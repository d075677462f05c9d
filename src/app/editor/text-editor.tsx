import { type ReactNode, useRef } from 'react';
import { create } from 'zustand';
import type { EditorProps, Span } from './editor-props.ts';
import { PlainEditor } from './plain-editor.tsx';

const useMonaco = create<{ loaded?: typeof import('./monaco-editor.tsx') }>(() => ({}));

/** Fetches Monaco. If that fails, the plain editor stays. */
export async function loadMonaco(): Promise<void> {
  const loaded = await import('./monaco-editor.tsx').catch(() => undefined);
  // Running its code and making the editors each take a while, so the page gets a turn between them.
  setTimeout(() => useMonaco.setState({ loaded }));
}

/** A plain text area at first, which Monaco takes over from, focus and selection included. */
export function TextEditor(props: EditorProps): ReactNode {
  const handover = useRef<Span>(undefined);
  const Editor = useMonaco(({ loaded }) => loaded?.MonacoEditor) ?? PlainEditor;
  return <Editor {...props} handover={handover} />;
}
