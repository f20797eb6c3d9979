import type { Stage } from '../stage/stage.js';
import type { Session } from '../state/session.js';
import type { ViewSettings } from '../state/view-settings.js';

export interface AppProps {
  session: Session;
  view: ViewSettings;
  stage: Stage;
}
