/** The messages between the panel and the Onshape page around it. */
import type { PanelContext } from './context.js';

type Message =
  | { messageName: 'applicationInit' }
  | { messageName: 'showMessageBubble'; message: string }
  | { messageName: 'openAnotherElementInCurrentWorkspace'; anotherElementId: string };

export function tellOnshape({ server, documentId, wvId, elementId }: PanelContext, message: Message): void {
  if (window.parent === window) return;
  window.parent.postMessage({ documentId, workspaceId: wvId, elementId, ...message }, server);
}

/** Calls back with the ids of the parts that the user selects in Onshape. */
export function watchSelectedParts(context: PanelContext, onSelect: (partIds: string[]) => void): void {
  window.addEventListener('message', ({ origin, source, data }) => {
    if (origin !== context.server || source !== window.parent || data?.messageName !== 'SELECTION') return;
    // The payload is undocumented, so every field is optional.
    const selections: (Record<string, unknown> | null)[] = Array.isArray(data.selections) ? data.selections : [];
    const bodies = selections.filter((selection) => [selection?.selectionType, selection?.entityType].includes('BODY'));
    onSelect(bodies.map((body) => body?.selectionId).filter((id) => typeof id === 'string'));
  });
  // Onshape is silent until it is greeted.
  tellOnshape(context, { messageName: 'applicationInit' });
}
