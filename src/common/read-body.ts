/** Reads a response until it ends or is past `limit` bytes. What `onChunk` throws ends the reading. */
export async function readBody(
  response: Response,
  limit: number,
  onChunk?: (chunk: Uint8Array, offset: number) => void,
): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader && size <= limit) {
    const { value } = await reader.read();
    if (!value) break;
    onChunk?.(value, size);
    chunks.push(value);
    size += value.length;
  }

  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
