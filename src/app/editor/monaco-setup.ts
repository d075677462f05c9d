import { editor, languages } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/wordOperations/register';
import { cssColor } from '../canvas/palette.ts';
import { useTheme } from '../state/theme.ts';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

/** One grammar serves WKT, JSON and hex, since a pane takes any of them at any time. */
export const LANGUAGE = 'geometry';

languages.register({ id: LANGUAGE });
languages.setLanguageConfiguration(LANGUAGE, {
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  colorizedBracketPairs: [],
  wordPattern: /[-+\w.]+/,
});
languages.setMonarchTokensProvider(LANGUAGE, {
  ignoreCase: true,
  tokenizer: {
    root: [
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/\b(0[01])([\da-f]{8})([\da-f]{8,})/, ['delimiter', 'keyword', 'number']],
      [
        /\b((multi)?(point|linestring|polygon)|linearring|geometrycollection|feature(collection)?)(zm|z|m)?\b/,
        'keyword',
      ],
      [/\b(zm|z|m|empty|srid)\b/, 'keyword'],
      [/[-+]?\b(nan|inf(inity)?)\b/, 'invalid'],
      [/[a-z_]\w*/, 'word'],
      [/[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/, 'number'],
      [/[()[\]{},;:="']/, 'delimiter'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
  },
});

function applyTheme(): void {
  const [text, faint] = [cssColor('text'), cssColor('text-faint')];
  editor.defineTheme('topobench', {
    base: useTheme.getState().theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: text },
      { token: 'keyword', foreground: cssColor('highlight') },
      { token: 'invalid', foreground: cssColor('problem') },
      { token: 'word', foreground: faint },
      { token: 'delimiter', foreground: faint },
      { token: 'comment', foreground: faint, fontStyle: 'italic' },
    ],
    colors: {
      'editor.background': cssColor('surface'),
      'editor.foreground': text,
      'editor.selectionBackground': `${cssColor('a')}38`,
      'editor.inactiveSelectionBackground': `${cssColor('highlight')}2c`,
      'editorBracketMatch.background': `${faint}30`,
      'editorBracketMatch.border': '#00000000',
      'editorError.foreground': cssColor('problem'),
      'editorWidget.background': cssColor('surface-raised'),
      'scrollbar.shadow': '#00000000',
      focusBorder: '#00000000',
    },
  });
  editor.setTheme('topobench');
}

applyTheme();
useTheme.subscribe(applyTheme);
void document.fonts.load('12px "JetBrains Mono Variable"').then(editor.remeasureFonts, () => {});

export const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  editContext: false,
  tabFocusMode: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 12,
  lineHeight: 19,
  wordWrap: 'on',
  wordWrapBreakAfterCharacters: ' ,;',
  wordWrapBreakBeforeCharacters: '',
  lineNumbers: 'off',
  lineDecorationsWidth: 12,
  glyphMargin: false,
  folding: false,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  renderWhitespace: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, horizontal: 'hidden', useShadows: false },
  padding: { top: 2, bottom: 8 },
  guides: { indentation: false },
  selectionHighlight: false,
  autoClosingBrackets: 'never',
  autoSurround: 'never',
  autoIndent: 'none',
  contextmenu: false,
  dragAndDrop: false,
  dropIntoEditor: { enabled: false },
  fixedOverflowWidgets: true,
  maxTokenizationLineLength: 100_000,
};
