#!/usr/bin/env node
import { main } from './main';

main(process.argv.slice(2)).then((code) => {
  // Exit outright, since standard input may still be open.
  if (code !== 0) process.exit(code);
});
