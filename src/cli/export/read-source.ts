import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MetaCast } from '../../format/model.js';
import { parseMetaCast } from '../../format/read/parse.js';
import { folderUrl } from '../arguments.js';
import { withBackupVideos } from '../backup-videos.js';
import { readDocument } from '../resource.js';
import type { Places } from './sources.js';

export async function readSource({ file, mediaBase }: Places): Promise<MetaCast> {
  const cast = parseMetaCast((await readDocument(pathToFileURL(file).href)).bytes);
  return withBackupVideos(cast, folderUrl(mediaBase ?? dirname(file)));
}
