/** The `file` of a place that lies in `ReadOptions.additions`. */
export const ADDITIONS_FILE = 'additions';
