export const KEYWORD_CASES = ['standard', 'lower', 'keep'] as const;

export interface Style {
  /** One level. */
  readonly indent: string;
  readonly keywords: (typeof KEYWORD_CASES)[number];
}

export const DEFAULT_STYLE: Style = { indent: '  ', keywords: 'standard' };
