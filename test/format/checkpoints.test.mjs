import { describe, it } from 'node:test';
import { expect } from 'chai';
import { addVideo, cutRange } from '../../dist/lib/format/edit/index.js';
import { rewrite } from '../../dist/lib/format/edit/rewrite/rewrite.js';
import { applyEdits, parseMetaCast, serializeMetaCast } from '../../dist/lib/format/index.js';

const CHECKPOINTS = 'v.3b.14u.15n.0.3iu5g8zzfbqgh v.6n.29o.2bb.0.1cd9bznlyv0ba';
const TEXT = `<metacast version="2.0" type="chaptered">
  <videos><video checkpoints="${CHECKPOINTS}"><filename>talk.mp4</filename></video></videos>
</metacast>`;
const cast = parseMetaCast(TEXT);
const cut = cutRange(cast, { from: 10, to: 30 }, 600);
const checkpointsIn = (text) => parseMetaCast(text).videos.map(({ checkpoints }) => checkpoints);

describe('a video’s checkpoints', () => {
  it('are written as they were read', () => {
    expect(checkpointsIn(serializeMetaCast(cast))).to.deep.equal([CHECKPOINTS]);
  });

  it('stay with their own file through the editor’s changes', () => {
    expect(checkpointsIn(rewrite(TEXT, addVideo(cut, 'small.mp4')))).to.deep.equal([CHECKPOINTS, undefined]);
  });

  it('do not pass to the video that is cut from it', () => {
    expect(checkpointsIn(serializeMetaCast(applyEdits(cut)))).to.deep.equal([undefined]);
  });
});
