import source from '../../../examples/request.smv?raw';

/** What a new visitor sees. The other examples are fetched with the gallery. */
export const FIRST_EXAMPLE = { name: 'request.smv', source };
