/** How commands are typed on this system, for the examples in help and advice. */
export const TYPED =
  process.platform === 'win32'
    ? { python: 'python', here: '.\\', compiled: '.\\a.exe' }
    : { python: 'python3', here: './', compiled: './a.out' };
