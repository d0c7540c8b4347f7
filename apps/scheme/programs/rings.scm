;;; Builds circular doubly linked rings and counts their members out, leaving cycles as garbage.
;;; The last two members end a round with an exception. Input: the size of a ring, and the number of rounds.
(import (scheme base) (scheme read) (scheme write))

(define stride (make-parameter 1))

;; A member is #(name previous next).
(define (link! a b) (vector-set! a 2 b) (vector-set! b 1 a))
(define (next member) (vector-ref member 2))

(define (make-ring size)
  (let ((first (vector (list 0) #f #f)))
    (do ((i 1 (+ i 1)) (last first (next last))) ((= i size) (link! last first) first)
      (link! last (vector (list i) #f #f)))))

(define (count-out! member)
  (when (eq? (next (next member)) member) (raise (vector-ref member 0)))
  (let ((out (do ((left (stride) (- left 1)) (at member (next at))) ((zero? left) at))))
    (link! (vector-ref out 1) (next out))
    (count-out! (next out))))

(define size (read))

(define (survivor round)
  (guard (name ((pair? name) (car name)))
    (parameterize ((stride (+ 1 (modulo round 5))))
      (count-out! (make-ring (+ size (modulo round 3)))))))

(write (let sum ((round (read))) (if (zero? round) 0 (+ (survivor round) (sum (- round 1))))))
(newline)
