;;; Backtracks by re-entering continuations, and hands the solutions over through a generator.
;;; Input: the size of the board.
(import (scheme base) (scheme read) (scheme write))

(define (make-generator produce)
  (define return #f)
  (define (resume ignored)
    (produce (lambda (item) (call/cc (lambda (k) (set! resume k) (return item)))))
    (return (eof-object)))
  (lambda () (call/cc (lambda (k) (set! return k) (resume #f)))))

(define choices '())

(define (fail)
  (let ((next (car choices)))
    (set! choices (cdr choices))
    (next #f)))

(define (choose low high)
  (cond ((> low high) (fail))
        ((call/cc (lambda (k) (set! choices (cons k choices)) #t)) low)
        (else (choose (+ low 1) high))))

(define (attacked? column placed)
  (let look ((rest placed) (distance 1))
    (and (pair? rest)
         (or (memv (- column (car rest)) (list 0 distance (- distance)))
             (look (cdr rest) (+ distance 1))))))

(define (place rows size)
  (if (zero? rows)
      '()
      (let* ((placed (place (- rows 1) size)) (column (choose 1 size)))
        (if (attacked? column placed) (fail) (cons column placed)))))

(define size (read))
(define entries 0)

(define next-solution
  (make-generator
   (lambda (yield)
     (dynamic-wind
      (lambda () (set! entries (+ entries 1)))
      (lambda ()
        (when (call/cc (lambda (k) (set! choices (list k)) #t))
          (yield (place size size))
          (fail)))
      (lambda () #f)))))

(let count ((found 0) (last #f))
  (let ((solution (next-solution)))
    (cond ((eof-object? solution) (write (list found last entries)) (newline))
          (else (count (+ found 1) solution)))))
