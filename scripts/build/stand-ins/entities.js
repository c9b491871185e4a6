// In place of @nodable/entities. With `processEntities: false`, fast-xml-parser sets up a decoder and decodes nothing.
export const XML = {};
export const CURRENCY = {};
export const COMMON_HTML = {};
export const ENTITY_ACTION = {};

export class EntityDecoder {
  reset() {}
  setXmlVersion() {}
  addInputEntities() {}
  decode() {
    throw new Error('@nodable/entities is not in this build.');
  }
}
