export const IS_APPLE = /Mac|iPad/.test(navigator.userAgent);
