import { error, warn } from './severity.ts';

export const COMMAND_CODES = {
  'edit-refused': error(
    'A command cannot make the edit that was asked for. Nothing is written.',
    'Follow the hint in the message.',
  ),
  'import-skipped': warn(
    '`permalock import` left a row out.',
    'Carry it over by hand if it is still needed.',
  ),
  'import-differs': warn(
    'An imported rule may answer requests that it did not answer in the old tool.',
    'Narrow the rule, or carry over by hand the skipped rule that came before it.',
  ),
  'import-incomplete': warn(
    '`permalock import --git` could not see every URL that the site had.',
    'Fetch the whole history, and build the site once.',
  ),
  'verify-failed': error(
    'A deployed URL answers with the wrong status or target, an extra hop or not at all.',
    "Deploy again, and check the host's own rules.",
  ),
};
