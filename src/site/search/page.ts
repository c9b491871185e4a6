// The elements that src/cli/site writes for the search. A site's own header and footer may have forms and cards too.

const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector<Found>(selector)!;

export const form = find<HTMLFormElement>('.site-header form[role=search]');
export const input = form.querySelector<HTMLInputElement>('input[name=q]')!;
export const browse = find('#browse');
export const outcome = find('#outcome');
export const status = find('#status');
export const list = find('#hits');
export const more = find<HTMLButtonElement>('#more');

/** A card for each lecture, by its folder. */
export const cards = new Map(
  [...document.querySelectorAll<HTMLElement>('#lectures .card[data-path]')].map((card) => [card.dataset.path!, card]),
);
