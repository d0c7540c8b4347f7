;;; Moves bodies under gravity. Every float and every vector is a new object that dies young.
;;; Input: the number of bodies, and the number of steps.
(import (scheme base) (scheme inexact) (scheme read) (scheme write))

(define-syntax each-axis
  (syntax-rules ()
    ((_ ((name source) ...) expression)
     (vector (let ((name (vector-ref source 0)) ...) expression)
             (let ((name (vector-ref source 1)) ...) expression)
             (let ((name (vector-ref source 2)) ...) expression)))))

(define (add-scaled u v factor) (each-axis ((a u) (b v)) (+ a (* b factor))))

(define (norm-squared v)
  (let ((squares (each-axis ((a v)) (* a a))))
    (+ (vector-ref squares 0) (vector-ref squares 1) (vector-ref squares 2))))

(define-record-type body (make-body mass position velocity) body?
  (mass mass) (position position set-position!) (velocity velocity set-velocity!))

(define (pull-on one bodies)
  (do ((rest bodies (cdr rest))
       (sum (vector 0.0 0.0 0.0)
            (let* ((offset (add-scaled (position (car rest)) (position one) -1.0))
                   (softened (+ (norm-squared offset) 0.25)))
              (add-scaled sum offset (/ (mass (car rest)) (* softened (sqrt softened)))))))
      ((null? rest) sum)))

(define (advance! bodies dt)
  (for-each (lambda (one) (set-velocity! one (add-scaled (velocity one) (pull-on one bodies) dt))) bodies)
  (for-each (lambda (one) (set-position! one (add-scaled (position one) (velocity one) dt))) bodies))

(define bodies
  (do ((i (read) (- i 1))
       (all '() (let ((x (inexact i)))
                  (cons (make-body (/ 1.0 x) (vector x (inexact (modulo (* i i) 7)) (/ x 8)) (vector 0.0 (/ 0.5 x) 0.1))
                        all))))
      ((zero? i) all)))

(do ((left (read) (- left 1))) ((zero? left))
  (advance! bodies 0.001))

(write (vector-map (lambda (x) (exact (round (* x 1e9)))) (position (car bodies))))
(newline)
