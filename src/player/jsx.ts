import type { PublicEvent } from '../playback/session.js';
import type { MetaCastPlayer } from './metacast-player.js';

/** What a page may set under the property's own name. */
type Property =
  | 'src'
  | 'autoplay'
  | 'muted'
  | 'loop'
  | 'poster'
  | 'preload'
  | 'crossOrigin'
  | 'start'
  | 'type'
  | 'layout'
  | 'presentation'
  | 'mediaBase'
  | 'slideBase'
  | 'loading'
  | 'streaming'
  | 'completeAt'
  | 'deepLink'
  | 'resume'
  | 'fill'
  | 'theme'
  | 'currentTime'
  | 'volume'
  | 'playbackRate'
  | 'quality'
  | 'audioTrack'
  | 'captionTrack'
  | 'strings';

/** The attributes that are spelt otherwise. Only these reach HTML that is rendered on a server as they should. */
interface Attributes {
  crossorigin: string;
  'media-base': string;
  'slide-base': string;
  'complete-at': string | number;
  'deep-link': boolean;
}

type Handlers = Record<
  `on${PublicEvent}`,
  (event: Event & { target: MetaCastPlayer; currentTarget: MetaCastPlayer }) => void
>;

type Optional<Props> = { [Name in keyof Props]?: Props[Name] | undefined };

/** The element's own props in JSX: its attributes, its properties that can be set, and `on` with each event's name. */
export type MetaCastPlayerProps = Optional<Pick<MetaCastPlayer, Property> & Attributes & Handlers>;

/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
/** @ts-ignore Where React's types are not installed, this declares nothing. */
declare module 'react' {
  // These two merge with React's own, and spare an import that would fail without them.
  interface HTMLAttributes<T> {}
  interface ClassAttributes<T> {}

  namespace JSX {
    interface IntrinsicElements {
      'metacast-player': HTMLAttributes<MetaCastPlayer> & ClassAttributes<MetaCastPlayer> & MetaCastPlayerProps;
    }
  }
}
