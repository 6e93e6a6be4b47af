#!/usr/bin/env node
import { setLanguage } from '../messages/say';

setLanguage(
  process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG || Intl.DateTimeFormat().resolvedOptions().locale,
);
