;;; Normalises terms of the lambda calculus by substitution, which makes and drops many small lists.
;;; Input: n, whose factorial it computes with Church numerals, and the number of rounds.
(import (scheme base) (scheme cxr) (scheme read) (scheme write))

;; A term is a de Bruijn index, (fn body) or (app operator operand).
(define (index-names term names)
  (cond ((symbol? term) (- (length names) (length (memq term names))))
        ((eq? (car term) 'fn)
         (let nest ((parameters (cadr term)) (names names))
           (if (null? parameters)
               (index-names (caddr term) names)
               `(fn ,(nest (cdr parameters) (cons (car parameters) names))))))
        (else (let chain ((result (index-names (car term) names)) (rest (cdr term)))
                (if (null? rest) result (chain `(app ,result ,(index-names (car rest) names)) (cdr rest)))))))

(define (map-indices term depth change)
  (cond ((not (pair? term)) (change term depth))
        ((eq? (car term) 'fn) (list 'fn (map-indices (cadr term) (+ depth 1) change)))
        (else (list 'app (map-indices (cadr term) depth change) (map-indices (caddr term) depth change)))))

(define (shift term by)
  (map-indices term 0 (lambda (index depth) (if (< index depth) index (+ index by)))))

(define (substitute body value)
  (map-indices body 0 (lambda (index depth)
                        (cond ((= index depth) (shift value depth))
                              ((> index depth) (- index 1))
                              (else index)))))

(define steps 0)

(define (headed? term tag) (and (pair? term) (eq? (car term) tag)))

(define (reduce-head term)
  (if (headed? term 'app)
      (let ((operator (reduce-head (cadr term))))
        (cond ((headed? operator 'fn)
               (set! steps (+ steps 1))
               (reduce-head (substitute (cadr operator) (caddr term))))
              (else (list 'app operator (caddr term)))))
      term))

(define (normalize term)
  (let ((head (reduce-head term)))
    (if (pair? head) (cons (car head) (map normalize (cdr head))) head)))

(define (numeral n)
  `(fn (f x) ,(do ((i 0 (+ i 1)) (body 'x (list 'f body))) ((= i n) body))))

(define (numeral->integer term)
  (do ((body (cadadr term) (caddr body)) (n 0 (+ n 1))) ((not (pair? body)) n)))

(define factorial
  '(fn (n f) (n (fn (next k) (k (next (fn (g x) (g (k g x)))))) (fn (k) f) (fn (g) g))))

(define term (index-names (list factorial (numeral (read))) '()))

(do ((left (read) (- left 1)) (total 0 (+ total (numeral->integer (normalize term)))))
    ((zero? left) (write (list total steps)) (newline)))
