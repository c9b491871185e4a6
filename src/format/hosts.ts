import type { PublishId, Video } from './model.js';

/** The page of a video at a site that shows it only in its own player. */
export interface HostPage {
  name: string;
  url: string;
}

const HOSTS = [
  { name: 'YouTube', domain: /youtube\.com|youtu\.be/, pages: 'https://www.youtube.com/watch?v=' },
  { name: 'Vimeo', domain: /vimeo\.com/, pages: 'https://vimeo.com/' },
  { name: 'Dailymotion', domain: /dailymotion\.com|dai\.ly/, pages: 'https://www.dailymotion.com/video/' },
];

/** People also write the page's whole address as the id. It is taken only if it is that host's. */
export function hostPageOf({ type, id }: PublishId): HostPage | undefined {
  const host = HOSTS.find(({ name }) => name.toLowerCase() === type);
  if (!host) return undefined;
  const isAddress = new RegExp(`^https?://(\\w+\\.)?(${host.domain.source})/`).test(id);
  return { name: host.name, url: isAddress ? id : host.pages + encodeURIComponent(id) };
}

export const hostPagesOf = (videos: Video[]): HostPage[] =>
  videos.flatMap(({ publishIds }) => publishIds.flatMap((publishId) => hostPageOf(publishId) ?? []));

export const isOnlyHosted = ({ filename, publishIds }: Video): boolean => !filename && publishIds.every(hostPageOf);

/** Why the page is not played, checked or exported. */
export const hostReason = ({ name }: HostPage): string => `the video is on ${name}, so the player can only link to it`;
