import { indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { bracketMatching, forceParsing, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import { type ReactElement, useEffect, useRef } from "react";

export interface CodeEditorProps {
  label: string;
  value: string;
  /** Without it the code is only shown. */
  onChange?(value: string): void;
  /** Marked, and brought into view. */
  fault?: { line?: number; message: string } | null;
}

export function CodeEditor({ label, value, onChange, fault }: CodeEditorProps): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef({ value, onChange });
  latest.current = { value, onChange };

  useEffect(() => {
    const isEditable = latest.current.onChange !== undefined;
    const editor = new EditorView({
      parent: parent.current as HTMLElement,
      doc: latest.current.value,
      extensions: [
        minimalSetup,
        lineNumbers(),
        javascriptLanguage,
        syntaxHighlighting(classHighlighter),
        bracketMatching(),
        indentOnInput(),
        // No code may hide beyond the right edge.
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        isEditable ? keymap.of([indentWithTab]) : EditorState.readOnly.of(true),
        EditorView.updateListener.of(({ docChanged, state }) => {
          const text = docChanged ? state.doc.toString() : latest.current.value;
          if (text !== latest.current.value) latest.current.onChange?.(text);
        }),
      ],
    });
    // Or a slow computer first shows the code without its colours.
    forceParsing(editor);
    view.current = editor;
    return () => editor.destroy();
  }, [label]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (doc && doc.toString() !== value)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
  }, [value]);

  useEffect(() => {
    const editor = view.current as EditorView;
    const { doc } = editor.state;
    const line = fault?.line ? doc.line(Math.min(fault.line, doc.lines)) : undefined;
    const marks =
      line && fault
        ? [{ from: line.from, to: line.to, message: fault.message, severity: "error" as const }]
        : [];
    editor.dispatch(setDiagnostics(editor.state, marks));
    if (line) editor.dispatch({ selection: { anchor: line.to }, scrollIntoView: true });
  }, [fault]);

  return <div className="code-editor" ref={parent} />;
}
