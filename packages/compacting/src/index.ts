export { type CompressorOptions, compressor, lisp2, threaded, twoFinger } from './collectors';
