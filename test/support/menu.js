// Works the settings menu as a viewer does. Rows and options go by the words that they show.
import { inside, part, until, words } from './harness.js';
import { click } from './input.js';

const nameOf = (item) => words(item.querySelector('span'));
const shown = (player, selector) =>
  [...(part(player, 'menu')?.querySelectorAll(selector) ?? [])].filter((item) => item.offsetWidth);

/** The row or the option of this name on the page that is open. */
export const menuItem = (player, name) => shown(player, 'button:not(.heading)').find((item) => nameOf(item) === name);

export const settingsOf = (player) => shown(player, '[aria-haspopup]').map(nameOf);
export const focusedItem = (player) => nameOf(player.shadowRoot.activeElement);

/** The present value that a row of the first page shows. */
export const chosenIn = (player, setting) => words(menuItem(player, setting).querySelector('small'));

/** Opens the first page, unless the menu is open. */
export async function openMenu(player) {
  if (!part(player, 'menu')) await click(await until(() => inside(player, '.icon.opener')));
  await until(() => part(player, 'menu')?.contains(player.shadowRoot.activeElement));
}

export async function openSetting(player, setting) {
  await openMenu(player);
  await click(menuItem(player, setting));
}

/** Chooses an option with the mouse, which leaves the first page open. */
export async function chooseSetting(player, setting, option) {
  await openSetting(player, setting);
  await click(menuItem(player, option));
}

/** Looks at a setting's page, and goes back. */
export async function optionsOf(player, setting) {
  await openSetting(player, setting);
  const options = shown(player, '[role=menuitemradio]').map(nameOf);
  await click(inside(player, '.heading'));
  return options;
}
