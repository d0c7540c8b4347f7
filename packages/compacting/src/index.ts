export { compressor, lisp2, threaded, twoFinger } from './collectors';
