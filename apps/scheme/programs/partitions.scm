;;; Counts the partitions of integers with a table of growing bignums, read through a lazy stream.
;;; Input: the largest integer.
(import (scheme base) (scheme lazy) (scheme read) (scheme write))

(define limit (read))
(define ways (make-vector (+ limit 1) 0))

;; Each count is scaled by a large number, so that a small input leaves the machine's integers too.
(define unit (expt 3 40))
(vector-set! ways 0 unit)

(define (counts-from part)
  (delay
    (begin
      (do ((n part (+ n 1))) ((> n limit))
        (vector-set! ways n (+ (vector-ref ways n) (vector-ref ways (- n part)))))
      (cons (quotient (vector-ref ways part) unit) (counts-from (+ part 1))))))

(let walk ((stream (counts-from 1)) (n 1) (digest 0))
  (let* ((count (car (force stream))) (digest (modulo (+ (* digest 1000003) count) (- (expt 2 89) 1))))
    (cond ((< n limit) (walk (cdr (force stream)) (+ n 1) digest))
          (else (write (list count digest)) (newline)))))
