import { FolderDown } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { openProject } from '../state/index.ts';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Makes the whole window open the folder or Go file that is dropped on it. */
export function DropTarget(): ReactElement | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    function on(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        // Captured and stopped, or an editor under the pointer would paste the file.
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    }
    on('dragover', () => setHovering(true));
    on('dragleave', (event) => setHovering(event.relatedTarget !== null));
    on('drop', (event) => {
      setHovering(false);
      const file = event.dataTransfer?.files[0];
      if (file) void openProject(file);
    });
    return () => listening.abort();
  }, []);
  if (!hovering) return null;
  return (
    <div className="drop-target">
      <FolderDown size={36} aria-hidden />
      Drop a folder or a Go file to open it
    </div>
  );
}
