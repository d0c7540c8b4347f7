const LIST = new Intl.ListFormat('en-GB');

/** "A turns grey." or "A and B turn grey.", or nothing if there are no names. */
export function sentence(names: string[], singular: string, plural: string): string {
  return names.length === 0 ? '' : `${LIST.format(names)} ${names.length === 1 ? singular : plural}.`;
}

export function paragraph(...sentences: string[]): string {
  return sentences.filter((each) => each !== '').join(' ');
}
