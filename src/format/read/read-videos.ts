import { compact, nameOf, type Fields } from './fields.js';
import { checkLimit, MAX_FILES } from './limits.js';
import type { PublishId, Video } from '../model.js';
import { attribute, childrenNamed, type Node } from './tree.js';

const ADDRESS = /^(\w+:)?\/\//;

const serviceOf = (node: Node): string | undefined => attribute(node, 'type', 'service')?.toLowerCase();

function heightOf(node: Node): number | undefined {
  const written = attribute(node, 'height') ?? '';
  return /^[1-9]\d{0,4}$/.test(written) ? Number(written) : undefined;
}

/** Reads `<videos>`, then the `<resources>` of later versions. */
export function readVideos(root: Node, fields: Fields): Video[] {
  const videos: Video[] = [];

  const add = (node: Node, filename: string | undefined, ids: Partial<PublishId>[], isResource = false): void => {
    const publishIds = ids.filter(({ id }) => id).map(({ type = 'url', id }) => ({ type, id: id! }));
    if (!filename && !publishIds.length) {
      return fields.warnings.add('empty-video', 'A <video> with no filename, url or publishid is ignored.', node.line);
    }
    checkLimit(videos.length + 1, MAX_FILES, 'videos', node.line);
    videos.push(
      compact({
        original: fields.flag(node, 'original'),
        edited: fields.flag(node, 'edited'),
        screenCapture: fields.flag(node, 'vga') || undefined,
        filename,
        publishIds,
        quality: attribute(node, 'quality'),
        height: heightOf(node),
        displayable: isResource || attribute(node, 'displayable') ? fields.flag(node, 'displayable') : undefined,
        checkpoints: attribute(node, 'checkpoints'),
        revision: attribute(node, 'revision'),
      }),
    );
  };

  for (const node of fields.list(root, 'videos', 'video')) {
    const ids = [...childrenNamed(node, 'publishid', 'url'), ...fields.list(node, 'publishids', 'publishid')];
    add(
      node,
      fields.text(node, 'filename'),
      ids.map((id) => ({ type: id.name === 'url' ? 'url' : serviceOf(id), id: nameOf(id) })),
    );
  }

  for (const node of fields.list(root, 'resources', 'resource')) {
    const service = attribute(node, 'service')?.toLowerCase();
    const server = attribute(node, 'server');
    let id = attribute(node, 'filename', 'uri') ?? node.text();
    if (server && !ADDRESS.test(id)) id = `${server.replace(/\/$/, '')}/${id.replace(/^\//, '')}`;
    if (service === 'player') continue;
    if (ADDRESS.test(id)) add(node, undefined, [{ id }], true);
    else if (service) add(node, undefined, [{ type: service, id }], true);
    else add(node, id, [], true);
  }
  return videos;
}
