// Writes small PDFs of slides, so that tests need no deck but their own.
import { deflateSync } from 'node:zlib';

const literal = (text) => `(${text.replace(/[\\()]/g, '\\$&')})`;

/** A page's drawing, in points from its top left corner. Shades run from 0, black, to 1. */
function contentOf({ background = 1, photo, bars = [], texts = [] }, width, height) {
  return [
    `${background} g 0 0 ${width} ${height} re f`,
    ...(photo ? [`q ${width} 0 0 ${height} 0 0 cm /Photo Do Q`] : []),
    ...bars.map(({ x, y, wide, high, shade }) => `${shade} g ${x} ${height - y - high} ${wide} ${high} re f`),
    ...texts.map(
      ({ x, y, size, shade = 0, text }) =>
        `${shade} g BT /Font ${size} Tf ${x} ${height - y} Td ${literal(text)} Tj ET`,
    ),
  ].join('\n');
}

/**
 * `outline` holds `[title, page]`, and a page's `photo` is `{ width, height, pixels }` in grey. Text is Latin-1.
 * A page may have a `cropBox`, as a PDF states it, and a `turn` in degrees.
 */
export function pdfOf({ pages, width = 720, height = 540, title, author, outline = [] }) {
  const objects = [];
  const reserve = () => objects.push('');
  const put = (body, id = reserve()) => ((objects[id - 1] = body), `${id} 0 R`);
  const stream = (entries, bytes) => {
    const packed = deflateSync(bytes).toString('latin1');
    return put(`<< ${entries} /Filter /FlateDecode /Length ${packed.length} >>\nstream\n${packed}\nendstream`);
  };

  const tree = reserve();
  const font = put('<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>');
  const kids = pages.map((page) => {
    const { photo } = page;
    const image = `/Subtype /Image /Width ${photo?.width} /Height ${photo?.height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
    const photos = photo ? `/XObject << /Photo ${stream(image, photo.pixels)} >>` : '';
    const content = stream('', Buffer.from(contentOf(page, width, height), 'latin1'));
    const view = `${page.cropBox ? `/CropBox [${page.cropBox.join(' ')}]` : ''} /Rotate ${page.turn ?? 0}`;
    const resources = `/Resources << /Font << /Font ${font} >> ${photos} >>`;
    return put(
      `<< /Type /Page /Parent ${tree} 0 R /MediaBox [0 0 ${width} ${height}] ${view} ${resources} /Contents ${content} >>`,
    );
  });
  const pageTree = put(`<< /Type /Pages /Kids [${kids.join(' ')}] /Count ${kids.length} >>`, tree);

  const top = reserve();
  const entries = outline.map(reserve);
  for (const [index, [name, page]] of outline.entries()) {
    const next = entries[index + 1] ? `/Next ${entries[index + 1]} 0 R` : '';
    put(`<< /Title ${literal(name)} /Parent ${top} 0 R /Dest [${kids[page - 1]} /Fit] ${next} >>`, entries[index]);
  }
  const outlines = put(`<< ${entries.length ? `/First ${entries[0]} 0 R /Last ${entries.at(-1)} 0 R` : ''} >>`, top);
  const catalog = put(`<< /Type /Catalog /Pages ${pageTree} /Outlines ${outlines} >>`);
  const info = put(`<< /Title ${literal(title ?? '')} /Author ${literal(author ?? '')} >>`);

  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, body] of objects.entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root ${catalog} /Info ${info} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + trailer, 'latin1');
}
