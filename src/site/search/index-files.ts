import { withRevision } from '../../format/revision.js';
import {
  CONTENTS_FILE,
  lectureFile,
  partFile,
  shardFile,
  type IndexContents,
  type IndexedLecture,
  type Part,
} from '../../format/site-search.js';
import { download, unzipped, urlOf } from './download.js';

const asJson = <Content>(response: Response): Promise<Content> => response.json() as Promise<Content>;

export const fetchContents = (): Promise<IndexContents> =>
  download(urlOf(CONTENTS_FILE), asJson<IndexContents>, 'no-cache');

export const fetchLecture = (lecture: number, { revision }: IndexContents): Promise<IndexedLecture> =>
  download(withRevision(urlOf(lectureFile(lecture)), revision), asJson<IndexedLecture>);

export const fetchPart = (name: string): Promise<Part> =>
  download(urlOf(partFile(name)), (response) => asJson<Part>(unzipped(response)));

export const fetchShard = (shard: number, { revision }: IndexContents): Promise<Uint8Array> =>
  download(
    withRevision(urlOf(shardFile(shard)), revision),
    async (response) => new Uint8Array(await unzipped(response).arrayBuffer()),
  );
