/** Messages by code, each in English and Brazilian Portuguese. `{name}` stands for an argument. */
export type Texts = Record<string, readonly [english: string, portuguese: string]>;
