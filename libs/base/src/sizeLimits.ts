/** The most that Spandrel takes in: far above real use, and checked before anything of that size is built. */
export const MOST = {
  fileBytes: 64_000_000,
  /** Unpacked, with any zips that it holds. */
  zipBytes: 500_000_000,
  zipMembers: 10_000,
  studyCharacters: 2_000_000,
  nesting: 32,
  aliases: 1000,
  /** In a study file, with its aliases written out. */
  studyValues: 1_000_000,
  variedNames: 200,
  tableRows: 200_000,
  variants: 10_000_000,
  records: 1000,
  levels: 50,
  /** Records times the levels at which they are run. */
  cases: 5000,
  recordPoints: 2_000_000,
  /** Of all of a study's records together. */
  studyPoints: 50_000_000,
};
