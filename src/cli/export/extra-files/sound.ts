import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { stampOf } from '../../hash.js';
import { mux } from '../../media/mux.js';
import { probe } from '../../media/probe.js';
import { largeExtraNames } from './names.js';
import { labelsOf, type Materials, type Recipe } from './recipe.js';

const OUTPUT = 'sound.m4a';

/** The default sound track of the exported video, as it is, with the title and the chapters. */
export function soundRecipe({ lecture, job, folder, videoFolder, withWorkspace }: Materials): Recipe {
  const { media, programme } = lecture;
  const labels = labelsOf(lecture);
  const names = largeExtraNames(lecture.name);
  const hasPlayersCopy = media.entries.includes(names.sound);

  async function make(): Promise<string | undefined> {
    // An export's copy for the player is just this. A site's has no words, so that new ones leave it as it is.
    if (hasPlayersCopy && !job.forSite) return names.sound;
    const name = hasPlayersCopy ? names.soundBesideCopy : names.sound;
    return withWorkspace(async (workspace) => {
      const [sound] = (await probe(join(videoFolder, media.videos[0]!.filename!), workspace)).sounds;
      if (!sound) {
        job.warn({ code: 'also-left-out', message: `${name} is not made, since the lecture has no sound.` });
        return;
      }
      await mux({ ...labels, sounds: [sound], duration: programme.duration }, OUTPUT, workspace);
      await rename(join(workspace.cwd, OUTPUT), join(folder, name));
      return name;
    });
  }
  return { stamp: stampOf(labels), make };
}
