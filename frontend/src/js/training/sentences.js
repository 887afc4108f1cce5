// Every sentence that the scripts of drills and sprints show. A symbol is written as {5}.

/** @typedef {{row: number, col: number, value: number}} Note */

export const DRILL = {
  board: 'Drill',
  place: 'Find the single. Choose its cell, then its symbol.',
  crossOut: 'Find the pattern, and cross out a note that it rules out.',
  placeAgain: 'You missed this one before. Find the single, and place it.',
  crossOutAgain: 'You missed this one before. Cross out a note that the pattern rules out.',
  chooseCell: 'Choose an empty cell first.',
  /** @param {Note} note */
  notANote: ({ value }) => `{${value}} is not among this cell’s notes.`,
  unproven: 'That is true, but this technique does not show it. Try again.',
  /** @param {Note} note */
  rightlyPlaced: ({ row, col, value }) => `Right: row ${row}, column ${col} must be {${value}}.`,
  /** @param {Note} note */
  rightlyCrossedOut: ({ row, col, value }) => `Right: row ${row}, column ${col} cannot be {${value}}.`,
  /** @param {Note} note */
  wronglyPlaced: ({ row, col, value }) => `No: row ${row}, column ${col} is not {${value}}. This drill will come back.`,
  /** @param {Note} note */
  wronglyCrossedOut: ({ row, col, value }) =>
    `No: {${value}} belongs in row ${row}, column ${col}. This drill will come back.`,
  givenUp: 'Here is the reasoning. This drill will come back.',
  nowPlacing: 'A symbol now fills its cell.',
  nowCrossingOut: 'A symbol now crosses out its note.',
  /** @type {(right: number, answered: number) => string} */
  tally: (right, answered) => `${right} of ${answered} right`,
  opening: 'This is the position. Press Next for the reasoning.',
  closing: 'That is the move.',
};

export const SPRINT = {
  board: 'Question',
  /** @param {{title: string, row: number, col: number}} position */
  question: ({ title, row, col }) => `${title}: which symbol goes in row ${row}, column ${col}?`,
  /** @type {(number: number, questions: number) => string} */
  progress: (number, questions) => `${number} of ${questions}`,
  right: 'Right.',
  /** @param {number} seconds */
  rightWithBonus: (seconds) => `Right. Your run earns ${seconds} seconds.`,
  wrong: 'Wrong.',
  /** @param {number} seconds */
  wrongWithPenalty: (seconds) => `Wrong. That costs ${seconds} seconds.`,
  retrying: 'Your answer has not reached the server. Trying again…',
  /** @param {number} seconds */
  timeLeft: (seconds) => `${seconds} seconds left.`,
  /** @param {{row: number, col: number, given: number, answer: number}} miss */
  missed: ({ row, col, given, answer }) =>
    `You answered {${given}} for row ${row}, column ${col}, which must be {${answer}}. Press Next to see why.`,
  closing: 'That is the answer.',
};
