/** The user's choices as a recipe: saved to a file, replayed by the command, or read back. */
import { parseRecipe } from '@polypatch/core';
import { outputName, save } from './downloads.js';
import { recipeText } from './kept-choices.js';
import type { OpenModel } from './open-model.js';
import type { Session } from './session.js';

/** A recipe names every hole that it chooses, so it can be long, but nowhere near this. */
const MAX_RECIPE_BYTES = 2 ** 24;

const recipeName = ({ stem }: OpenModel): string => `${stem}.recipe.json`;

export function saveRecipe({ result, view }: Session): void {
  const open = result.peek();
  if (!open) return;
  save(recipeName(open), new Blob([recipeText(open, { up: view.up.peek() })], { type: 'application/json' }));
}

/** Tells a recipe from a curve network, which is JSON too. A damaged one counts, so that its own error is shown. */
export async function isRecipe(file: File): Promise<boolean> {
  if (!/\.json$/i.test(file.name) || file.size > MAX_RECIPE_BYTES) return false;
  return /\.recipe\.json$/i.test(file.name) || /"recipe"\s*:\s*\d/.test(await file.text().catch(() => ''));
}

export async function applyRecipeFile(session: Session, file: File): Promise<void> {
  if (!session.shown.peek()) return session.showError(`${file.name} is a recipe. Open its model first.`);
  await session.edit(`Applying ${file.name}`, async (controller) => {
    const recipe = parseRecipe(await file.text());
    await controller.applyRecipe(recipe);
    if (recipe.output?.up) session.view.up.value = recipe.output.up;
  });
}

/** Puts the command that replays the recipe on the clipboard. It is also shown, as the browser may refuse. */
export async function copyCommand(session: Session): Promise<void> {
  const open = session.result.peek();
  if (!open) return;
  const [input, recipe, output] = [open.name, recipeName(open), outputName(open, open.isMesh ? 'stl' : 'step')].map(
    quote,
  );
  const code = `polypatch fill ${input} --recipe ${recipe} -o ${output}`;
  const isCopied = await navigator.clipboard?.writeText(code).then(
    () => true,
    () => false,
  );
  const message = `${isCopied ? 'Copied. ' : ''}Save the recipe beside the model, and run:`;
  session.notice.value = { kind: 'info', message, code };
}

/** A file's name as one word of a POSIX shell, which the command cannot take for an option. */
function quote(name: string): string {
  const path = name.startsWith('-') ? `./${name}` : name;
  return /^[\w./+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
