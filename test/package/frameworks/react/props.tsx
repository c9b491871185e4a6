// Each expected error proves that a type is not `any`.
import type { MetaCastPlayer } from 'metacast-player';
import { createRef } from 'react';

export const accepted = (
  <metacast-player
    key="one"
    ref={createRef<MetaCastPlayer>()}
    className="talk"
    style={{ height: 300 }}
    lang="fr"
    fill
    deep-link
    media-base="https://cdn.example/"
    publishid-cdn="https://cdn.example/{id}.m3u8"
    start={90}
    poster={undefined}
    captionTrack={null}
    strings={{ play: 'Start' }}
    onqualitychange={(event) => event.currentTarget.quality satisfies string}
  >
    <track kind="descriptions" src="described.vtt" />
    <button slot="controls">Notes</button>
  </metacast-player>
);

// @ts-expect-error It is read-only.
export const readOnly = <metacast-player duration={1} />;
// @ts-expect-error It is a flag.
export const wrongType = <metacast-player resume="yes" />;
// @ts-expect-error There is no such event.
export const wrongEvent = <metacast-player onchapter={() => {}} />;
// @ts-expect-error A player has no such property.
export const wrongTarget = <metacast-player onplay={(event) => event.target.videoWidth} />;
// @ts-expect-error The element is no button.
export const wrongRef = <metacast-player ref={createRef<HTMLButtonElement>()} />;
