/** The user's choices as the text of a recipe, which a tab keeps through a reload. */
import { createRecipe, formatRecipe, parseRecipe, type RecipeOutput } from '@polypatch/core';
import type { OpenModel } from './open-model.js';
import { tabStore } from './storage.js';
import { messageOf } from './tasks.js';

export function recipeText({ name, object: { source, model, settings } }: OpenModel, output?: RecipeOutput): string {
  return formatRecipe(createRecipe({ file: name, source, result: model, options: settings, output }));
}

/**
 * Makes the choices that this tab last had for a file of this name, and records all later ones.
 *
 * @returns What to tell the user, if there were any.
 */
export async function keepChoices(open: OpenModel, signal: AbortSignal): Promise<string | undefined> {
  const key = `recipe ${open.name}`;
  const { controller } = open;
  const kept = tabStore.get(key);
  controller.addEventListener('change', () => tabStore.set(key, controller.canUndo ? recipeText(open) : undefined));
  if (!kept) return undefined;
  try {
    await controller.applyRecipe(parseRecipe(kept));
    return 'Your earlier choices for this file are back. Undo drops them.';
  } catch (error) {
    if (!signal.aborted) tabStore.set(key, undefined);
    return `Your earlier choices for this file were dropped. ${messageOf(error)}`;
  }
}
