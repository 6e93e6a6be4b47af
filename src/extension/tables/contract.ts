// Names that job tables share with the manifest.

export const RUN_TABLE = 'sopa.runTable';
/** A context key: whether the active editor holds a job table. */
export const TABLE_KEY = 'sopa.tableInEditor';
/** A context key: whether it holds a user's policy, and there is a table to try that on. */
export const POLICY_KEY = 'sopa.policyInEditor';
/** VS Code takes a `.csv` file for plain text, unless another extension gives it a language. */
export const TABLE_LANGUAGES = ['plaintext', 'markdown', 'csv', 'tsv'];
